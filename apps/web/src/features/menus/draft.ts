import {
  type EntryControl,
  MAX_ENTRY_TEXT,
  menuEntriesSchema,
  menuSchema,
  type StaffEntry,
  type StaffMenu,
} from '@hotdrop/core/menus';

// What a preview can show of a menu that is still being typed.

export const NO_LABEL = 'No label yet';

const labelled = (text: string | undefined) => text?.trim().slice(0, MAX_ENTRY_TEXT) || NO_LABEL;

export function blankControl(type: string): EntryControl {
  if (type === 'list') return { type, choices: ['', ''] };
  const [entry] = menuEntriesSchema.parse([{ label: NO_LABEL, control: { type } }]);
  return entry?.control ?? { type: 'button' };
}

/** An unfinished control stays what it is, so that its row does not flicker into a button. */
function draftControl(control: EntryControl = { type: 'button' }): EntryControl {
  if (control.type === 'list') {
    const { choices } = control;
    return { ...control, choices: choices.length > 0 ? choices.map(labelled) : [NO_LABEL] };
  }
  const isValid = menuEntriesSchema.safeParse([{ label: NO_LABEL, control }]).success;
  return isValid ? control : blankControl(control.type);
}

/** A field that is not valid yet shows its default. Conditions and actions do not show at all. */
export function draftEntries(entries: StaffEntry[] = []): StaffEntry[] {
  return entries.flatMap(({ conditions, actions, entries: inner, ...entry }) => {
    const typed = {
      ...entry,
      label: labelled(entry.label),
      control: draftControl(entry.control),
      facts: entry.facts?.map((fact) => ({ ...fact, label: labelled(fact.label) })),
    };
    const { data, error } = menuEntriesSchema.safeParse([typed]);
    const faulty = error?.issues.map(({ path: [, field] }) => [field, undefined]) ?? [];
    const usable = data ?? menuEntriesSchema.parse([{ ...typed, ...Object.fromEntries(faulty) }]);
    return usable.map((each) => ({ ...each, entries: draftEntries(inner) }));
  });
}

const looksSchema = menuSchema.pick({ input: true, position: true, search: true });

export function draftMenu({ label, entries, ...typed }: Partial<StaffMenu>): StaffMenu {
  const looks = looksSchema.safeParse(typed).data ?? looksSchema.parse({});
  return { ...looks, label: labelled(label), conditions: [], entries: draftEntries(entries) };
}
