'use client';

import {
  MAX_MENU_DEPTH,
  MAX_RADIAL_DEPTH,
  type MenuPosition,
  menuEntriesSchema,
  menuKind,
  radialEntriesSchema,
  radialKind,
  type StaffEntry,
} from '@hotdrop/core/menus';
import type * as z from 'zod';
import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { choicesOf, SelectField, SwitchField } from '../forms/fields';
import { WithPreview } from '../game-preview/with-preview';
import { EntriesField } from './entries-field';
import { MenuEntryFields, RadialEntryFields } from './entry-fields';
import { OpenerFields } from './opener-fields';
import { MenuPreview, RadialPreview } from './previews';
import { useOutline } from './tree/use-outline';

const INPUTS = choicesOf({ mouse: 'Mouse and keyboard', keyboard: 'Keyboard alone' });

const POSITIONS = choicesOf({
  'top-left': 'Top left',
  'top-right': 'Top right',
  'bottom-left': 'Bottom left',
  'bottom-right': 'Bottom right',
} satisfies Record<MenuPosition, string>);

function blankEntry(schema: z.ZodType<StaffEntry[]>): StaffEntry {
  const [defaults] = schema.parse([{ label: 'Entry' }]);
  return { keepOpen: false, conditions: [], actions: [], entries: [], ...defaults, label: '' };
}

const BLANK_MENU_ENTRY = blankEntry(menuEntriesSchema);
const BLANK_RADIAL_ENTRY = blankEntry(radialEntriesSchema);

export function MenuForm() {
  const outline = useOutline(MAX_MENU_DEPTH);
  return (
    <WithPreview preview={<MenuPreview outline={outline} />}>
      <FormBody>
        <EntriesField outline={outline} blank={BLANK_MENU_ENTRY} Fields={MenuEntryFields} />
      </FormBody>
      <FormSection title="How it opens" open>
        <OpenerFields kind={menuKind.name} />
      </FormSection>
      <FormSection title="On the screen" open>
        <FieldRow>
          <SelectField name="input" choices={INPUTS} />
          <SelectField name="position" choices={POSITIONS} />
        </FieldRow>
        <SwitchField name="search" />
      </FormSection>
    </WithPreview>
  );
}

export function RadialForm() {
  const outline = useOutline(MAX_RADIAL_DEPTH);
  return (
    <WithPreview preview={<RadialPreview outline={outline} />}>
      <FormBody>
        <EntriesField outline={outline} blank={BLANK_RADIAL_ENTRY} Fields={RadialEntryFields} />
      </FormBody>
      <FormSection title="How it opens" open>
        <SwitchField name="inMainWheel" />
        <OpenerFields kind={radialKind.name} />
      </FormSection>
    </WithPreview>
  );
}
