import { type ReactNode, useState } from 'react';
import { SignInHere } from '../account/sign-in-here.js';
import type { User } from '../session.js';
import { keep } from './draft.js';

/** Lets a guest sign in at checkout, and keeps what they have typed. */
export function GuestOrAccount({ user, children }: { user: User; children: ReactNode }): ReactNode {
  const [isSigningIn, setSigningIn] = useState(false);
  if (!user.guest) return children;

  function toggle(): void {
    keep(user.id, { isHandedOver: !isSigningIn });
    setSigningIn(!isSigningIn);
  }

  return (
    <>
      <p className="muted">
        You need no account to book.{' '}
        <button type="button" className="link" onClick={toggle}>
          {isSigningIn ? 'Go on as a guest' : 'Sign in instead'}
        </button>
      </p>
      {isSigningIn ? <SignInHere why="We keep this fare, and what you have typed." /> : children}
    </>
  );
}
