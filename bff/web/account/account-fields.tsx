import type { ComponentProps, ReactNode } from 'react';
import { TextField } from '../ui/field.js';

interface EmailProps extends ComponentProps<'input'> {
  label?: string;
  hint?: string;
}

/** Not `type="email"`, which refuses addresses such as josé@example.com that the API takes. */
export function EmailField({ name = 'email', ...rest }: EmailProps): ReactNode {
  return (
    <TextField
      label="Email"
      name={name}
      inputMode="email"
      autoComplete="email"
      autoCapitalize="none"
      spellCheck={false}
      {...rest}
    />
  );
}

export function NewPasswordField(props: { label: string; name: string }): ReactNode {
  return (
    <TextField
      type="password"
      autoComplete="new-password"
      hint="At least 8 characters."
      {...props}
    />
  );
}

export function OwnPasswordField(): ReactNode {
  return (
    <TextField
      label="Your password"
      name="password"
      type="password"
      autoComplete="current-password"
    />
  );
}
