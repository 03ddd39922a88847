import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';

const DRAGGING_PAUSE_MS = 200;

interface ChoiceProps {
  /** Choices of one group exclude each other. */
  group?: string;
  label: string;
  note?: string;
  checked: boolean;
  onChange: () => void;
}

export function Choice({ group, label, note, ...input }: ChoiceProps): ReactNode {
  return (
    <label className="choice">
      <input type={group ? 'radio' : 'checkbox'} name={group} {...input} />
      <span>{label}</span> <span className="fine">{note}</span>
    </label>
  );
}

interface LimitProps {
  label: string;
  min: number;
  max: number;
  limit: number | undefined;
  format: (value: number) => string;
  /** Gets an empty text when the slider is at its top. */
  onSettle: (limit: string) => void;
}

/** A slider for an upper limit, which reports once the dragging pauses. */
export function Limit({ label, min, max, limit, format, onSettle }: LimitProps): ReactNode {
  const id = useId();
  const [dragged, setDragged] = useState<number>();
  const settle = useEffectEvent((value: number) => {
    onSettle(value < max ? String(value) : '');
    setDragged(undefined);
  });
  useEffect(() => {
    if (dragged === undefined) return;
    const timer = setTimeout(() => settle(dragged), DRAGGING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [dragged]);

  if (min === max && limit === undefined) return null;
  const value = dragged ?? limit ?? max;
  return (
    <div className="limit">
      <label htmlFor={id}>{label}</label>
      <span className="fine">{format(value)}</span>
      <input
        id={id}
        type="range"
        min={Math.min(min, limit ?? min)}
        max={max}
        value={value}
        aria-valuetext={format(value)}
        onChange={({ target }) => setDragged(target.valueAsNumber)}
      />
    </div>
  );
}
