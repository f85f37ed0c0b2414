import { parseAsBoolean, parseAsString, useQueryStates } from 'nuqs';
import { Field } from '../../ui/field';
import { Select, Switch } from '../../ui/inputs';
import { useServerNames } from '../session/server-names';

const PARAMETERS = { server: parseAsString, drafts: parseAsBoolean.withDefault(false) };

/** Whose events a page shows. It lives in the address. */
export function useViewpoint() {
  const [{ server, drafts }] = useQueryStates(PARAMETERS);
  return { serverId: server ?? undefined, drafts };
}

export function previewHref(at: number, { serverId, drafts }: ReturnType<typeof useViewpoint>) {
  const parameters = new URLSearchParams({ at: new Date(at).toISOString() });
  if (serverId) parameters.set('server', serverId);
  if (drafts) parameters.set('drafts', 'true');
  return `/event-preview?${parameters}`;
}

export function ViewpointControls() {
  const [{ server, drafts }, set] = useQueryStates(PARAMETERS);
  const choices = [...useServerNames()].map(([value, label]) => ({ value, label }));
  return (
    <>
      <Select
        aria-label="Server"
        choices={[{ value: '', label: 'Any server' }, ...choices]}
        value={server ?? ''}
        onChange={(id) => void set({ server: id || null })}
      />
      <Field label="With drafts" inline>
        {(control) => (
          <Switch
            {...control}
            checked={drafts}
            onCheckedChange={(on) => void set({ drafts: on })}
          />
        )}
      </Field>
    </>
  );
}
