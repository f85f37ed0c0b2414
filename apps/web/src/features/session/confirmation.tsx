import * as z from 'zod';
import { TextField } from '../forms/fields';

/** A change to how someone signs in takes their password, if they have one. */
export function confirmationSchema(hasPassword: boolean) {
  const password = z.string();
  return z.object({ password: hasPassword ? password.min(1, 'Enter your password') : password });
}

export function CurrentPasswordField({ name = 'password', label = 'Password', autoFocus = true }) {
  return (
    <TextField
      name={name}
      label={label}
      type="password"
      autoComplete="current-password"
      autoFocus={autoFocus}
    />
  );
}
