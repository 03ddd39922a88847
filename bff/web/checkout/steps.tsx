import { type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

const STEPS = ['Details', 'Review', 'Payment'] as const;

type Step = (typeof STEPS)[number];

interface Steps {
  step: Step;
  /** The list of steps, to draw above the form. */
  progress: ReactNode;
  /** Draws the step at once, and starts reading from its top. */
  goTo: (step: Step) => void;
}

/** The review has an entry in the browser's history, so that Back leads to the details. */
export function useSteps(): Steps {
  const [step, setStep] = useState<Step>('Details');
  const list = useRef<HTMLOListElement>(null);
  const hasEntry = useRef(false);

  useEffect(() => {
    function goBack(): void {
      hasEntry.current = false;
      setStep('Details');
    }
    addEventListener('popstate', goBack);
    return () => removeEventListener('popstate', goBack);
  }, []);

  function goTo(next: Step): void {
    if (!hasEntry.current) history.pushState(history.state, '');
    hasEntry.current = true;
    flushSync(() => setStep(next));
    list.current?.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
    list.current?.scrollIntoView();
  }

  const progress = (
    <ol className="checkout-steps" aria-label="Steps" ref={list}>
      {STEPS.map((name) => (
        <li key={name} tabIndex={-1} aria-current={name === step ? 'step' : undefined}>
          {name}
        </li>
      ))}
    </ol>
  );
  return { step, progress, goTo };
}
