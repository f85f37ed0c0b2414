'use client';

import { menuKind, radialKind } from '@hotdrop/core/menus';
import { FormBody } from '../../ui/form-section';
import { OpenerFields } from './opener-fields';

export function MenuForm() {
  return (
    <FormBody>
      <OpenerFields kind={menuKind.name} />
    </FormBody>
  );
}

export function RadialForm() {
  return (
    <FormBody>
      <OpenerFields kind={radialKind.name} />
    </FormBody>
  );
}
