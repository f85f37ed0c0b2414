import * as z from 'zod';

export const MAX_REGISTRATIONS = 5000;
export const MAX_REGISTRATION_DETAILS = 100;

const name = z.string().max(200);

/** A component is `replaced` by a later one, and an extension is `waiting` for one to extend. */
export const componentRoleSchema = z.enum([
  'registered',
  'protected',
  'replaced',
  'extension',
  'waiting',
]);

/** One thing that a running resource has registered on a server, or an export that it calls. */
export const registrationSchema = z.object({
  resource: name,
  kind: z.enum(['component', 'hook', 'rewardType', 'export', 'usableItem']),
  name,
  role: componentRoleSchema.optional(),
  /** A component's public methods, or the items to which a hook is limited. */
  details: z.array(name).max(MAX_REGISTRATION_DETAILS).optional(),
  /** Since the resource started. */
  calls: z.int().nonnegative().optional(),
});

export type ScriptRegistration = z.output<typeof registrationSchema>;

export const registrationsSchema = z.object({
  registrations: z.array(registrationSchema).max(MAX_REGISTRATIONS),
  omitted: z.int().nonnegative(),
});
