import {
  componentRoleSchema,
  type DashboardReplies,
  MAX_REGISTRATION_DETAILS,
  MAX_REGISTRATIONS,
  type ScriptRegistration,
} from '@hotdrop/core/protocol';
import * as z from 'zod';
import type { Agent } from '../agent';
import { entriesOf, text } from '../bridges/lua-values';
import type { Gameplay } from '../gameplay';

const partSchema = z.object({
  resource: text,
  name: text,
  role: componentRoleSchema,
  methods: z.array(z.string()),
});

const countSchema = z.object({ resource: text, name: text, calls: z.int() });

const isPublic = (method: string) => !/(^|\.)_/.test(method);

/** The Lua registry answers only if a script has used it. */
function askRegistry() {
  let [parts, counts]: unknown[] = [];
  emit('hotdrop:components:describe', (...answer: unknown[]) => {
    [parts, counts] = answer;
  });
  return { parts: entriesOf(partSchema, parts), counts: entriesOf(countSchema, counts) };
}

/** What other resources have registered. The kinds that can be numerous come last. */
export function describeRegistrations(
  { inventory, uses, exportUsage }: Agent,
  { rewards }: Gameplay,
): DashboardReplies['registrations'] {
  const { parts, counts } = askRegistry();
  const components = parts.map(({ methods, ...part }) => ({
    ...part,
    details: methods.filter(isPublic).sort(),
  }));
  const tagged = (kind: ScriptRegistration['kind'], rows: Omit<ScriptRegistration, 'kind'>[]) =>
    rows.map((row) => ({
      ...row,
      kind,
      name: text.parse(row.name),
      details: row.details?.slice(0, MAX_REGISTRATION_DETAILS).map((each) => text.parse(each)),
    }));

  const ownName = GetCurrentResourceName();
  const all = [
    ...tagged('component', components),
    ...tagged('hook', inventory.hooks.list()),
    ...tagged('rewardType', rewards.hooks.list()),
    ...tagged('export', [...exportUsage.list(), ...counts]),
    ...tagged('usableItem', uses.listHandlers()),
  ].filter(({ resource }) => resource !== ownName && GetResourceState(resource) === 'started');
  const registrations = all.slice(0, MAX_REGISTRATIONS);
  return { registrations, omitted: all.length - registrations.length };
}
