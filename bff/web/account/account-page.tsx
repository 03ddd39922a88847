import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { isProblem } from '../../client/index.js';
import { api } from '../api.js';
import { inWords } from '../format.js';
import { changeUser, type User, useUser } from '../session.js';
import { Facts } from '../ui/facts.js';
import { TextField } from '../ui/field.js';
import { Form, type Read } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loaded, Section } from '../ui/section.js';
import { NewPasswordField } from './account-fields.js';

function Profile({ user }: { user: User }): ReactNode {
  const [isSent, setSent] = useState(false);
  const resend = (): Promise<void> => api.post('/auth/email/resend').then(() => setSent(true));
  return (
    <Section title="Your details">
      <Facts
        facts={{
          Name: <bdi>{user.displayName}</bdi>,
          Email: user.email,
          Verified: user.emailVerified ? 'Yes' : 'Not yet',
          Roles: user.roles.map(inWords).join(', '),
        }}
      />
      {isSent && <Notice tone="good">A new link is on its way to {user.email}.</Notice>}
      {!user.emailVerified && !isSent && (
        <Form label="Verify" tone="plain" action={resend} submit="Send a verification link" />
      )}
    </Section>
  );
}

function PasswordChange(): ReactNode {
  const [changes, setChanges] = useState(0);
  async function change(read: Read): Promise<void> {
    const body = { currentPassword: read('currentPassword'), newPassword: read('newPassword') };
    await api.post('/auth/password/change', { body });
    setChanges(changes + 1);
  }
  return (
    <>
      {changes > 0 && (
        <Notice tone="good">Your password is changed, and other devices are signed out.</Notice>
      )}
      <Form key={changes} label="Change" action={change} submit="Change password">
        <div className="fields">
          <TextField
            label="Current password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
          />
          <NewPasswordField label="New password" name="newPassword" />
        </div>
      </Form>
    </>
  );
}

function SignOut(): ReactNode {
  const [, navigate] = useLocation();
  async function signOut(path: '/auth/logout' | '/auth/logout-all'): Promise<void> {
    await api.post(path).catch((error: unknown) => {
      if (!isProblem(error, 'UNAUTHENTICATED')) throw error;
    });
    await changeUser(null);
    navigate('/');
  }
  return (
    <Section title="Devices">
      <div className="actions">
        <Form
          label="This device"
          tone="plain"
          action={() => signOut('/auth/logout')}
          submit="Sign out"
        />
        <Form
          label="Every device"
          tone="plain"
          action={() => signOut('/auth/logout-all')}
          submit="Sign out everywhere"
        />
      </div>
    </Section>
  );
}

export function AccountPage(): ReactNode {
  return (
    <Page title="Account" width="medium">
      <Loaded name="Your account" source={useUser()}>
        {(user) =>
          user && (
            <>
              <Profile user={user} />
              <Section title="Password">
                {user.hasPassword ? (
                  <PasswordChange />
                ) : (
                  <p>
                    You sign in through a provider. To have a password too,{' '}
                    <Link href="/forgot-password">ask for a link</Link>.
                  </p>
                )}
              </Section>
              <SignOut />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
