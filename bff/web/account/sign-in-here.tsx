import { type ReactNode, useState } from 'react';
import { Section } from '../ui/section.js';
import { SignInPanel } from './sign-in-panel.js';

/** Signs in without leaving the address, so whatever the visitor was doing goes on. */
export function SignInHere({ why }: { why: string }): ReactNode {
  const [isNew, setNew] = useState(false);
  return (
    <Section title={isNew ? 'Create an account to continue' : 'Sign in to continue'}>
      <p className="muted">{why}</p>
      <SignInPanel
        isNew={isNew}
        onSwitch={() => setNew(!isNew)}
        returnTo={location.pathname + location.search}
      />
    </Section>
  );
}
