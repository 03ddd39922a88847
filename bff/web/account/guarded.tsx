import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { useAccount } from '../session.js';
import { Empty, Page } from '../ui/page.js';
import { SignInHere } from './sign-in-here.js';

interface Props {
  needs?: Schemas['Permission'];
  children: ReactNode;
}

/** A courtesy only: the server enforces access. A page loads without waiting to learn who asks. */
export function Guarded({ needs, children }: Props): ReactNode {
  const account = useAccount();
  if (account === null) {
    return (
      <Page title="Welcome" width="narrow">
        <SignInHere why="This page belongs to an account." />
      </Page>
    );
  }
  if (account && needs && !account.permissions.includes(needs)) {
    return (
      <Page title="No access" width="narrow">
        <Empty icon="lock" title="Your account cannot open this page">
          <p>An admin can give you the role that it needs.</p>
        </Empty>
      </Page>
    );
  }
  return children;
}
