import type { ComponentProps } from 'react';
import { useForbidden } from '../../session/member';

/** Disables the controls inside it for those who may only look. */
export function Editable(props: ComponentProps<'fieldset'>) {
  return <fieldset disabled={Boolean(useForbidden('content.edit'))} {...props} />;
}
