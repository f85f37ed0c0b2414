import type { DocumentRef } from '@hotdrop/core/content';
import { OPENER_KEYS } from '@hotdrop/core/menus';
import { useQuery } from '@tanstack/react-query';
import { FieldRow } from '../../ui/field';
import { inSentence } from '../../ui/format';
import { ConditionsField } from '../actions/interaction-fields';
import { trpc } from '../api/client';
import { SelectField, TextField } from '../forms/fields';
import { useField } from '../forms/use-field';
import { useForbidden } from '../session/member';

const KEYS = [
  { value: '', label: 'None' },
  ...OPENER_KEYS.map((key) => ({ value: key, label: key })),
];

/** Says who else has the command or the key that is in the form. */
function useClash(field: 'command' | 'hotkey', own: DocumentRef): string | undefined {
  const { value } = useField<string>({ name: field });
  const { data = [] } = useQuery(trpc.content.openers.queryOptions());
  const other = data.find(
    (each) => value && each[field] === value && (each.kind !== own.kind || each.key !== own.key),
  );
  return (
    other &&
    `The ${inSentence(other.singular)} “${other.label}” has this one too. The first whose conditions hold opens.`
  );
}

/** The command, key and conditions of the menu, radial menu or form being edited. */
export function OpenerFields({ kind }: { kind: string }) {
  const own = { kind, key: useField<string>({ name: 'key' }).value ?? '' };
  const noCode = useForbidden('content.code');
  return (
    <>
      <FieldRow>
        <TextField
          name="command"
          mono
          autoComplete="off"
          disabled={Boolean(noCode)}
          help={noCode}
          warning={useClash('command', own)}
        />
        <SelectField name="hotkey" choices={KEYS} warning={useClash('hotkey', own)} />
      </FieldRow>
      <ConditionsField name="conditions" help="Who may open it, in whichever way." />
    </>
  );
}
