import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Link } from 'wouter';
import { api, outdate } from '../api.js';
import { type User, useUser } from '../session.js';
import { TextField } from '../ui/field.js';
import { Form, type Read } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loaded, Section, Skeleton } from '../ui/section.js';
import { NewPasswordField } from './account-fields.js';
import { MfaSection } from './mfa-gate.js';
import { OwnData } from './own-data.js';
import { Profile } from './profile.js';
import { signOut } from './sign-out.js';

const SavedTravellers = lazy(async () => ({
  default: (await import('../travellers/saved-travellers.js')).SavedTravellers,
}));

function PasswordChange(): ReactNode {
  const [changes, setChanges] = useState(0);
  async function change(read: Read): Promise<void> {
    const body = { currentPassword: read('currentPassword'), newPassword: read('newPassword') };
    await api.post('/auth/password/change', { body });
    setChanges(changes + 1);
    // It cancels a change of address.
    void outdate('/auth/me');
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

function Settings({ user }: { user: User }): ReactNode {
  const mayChange = user.mfa?.needs !== 'verify';
  return (
    <>
      <Profile user={user} mayChange={mayChange} />
      {mayChange && (
        <Suspense fallback={<Skeleton label="saved travellers" rows={1} />}>
          <SavedTravellers />
        </Suspense>
      )}
      {user.mfa && <MfaSection user={user} />}
      {mayChange && (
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
      )}
      <SignOut />
      {mayChange && <OwnData user={user} />}
    </>
  );
}

export function AccountPage(): ReactNode {
  return (
    <Page title="Account" width="medium">
      <Loaded name="Your account" source={useUser()}>
        {(user) => user && <Settings user={user} />}
      </Loaded>
    </Page>
  );
}
