import * as z from 'zod';

/** The page that Discord sends people back to. */
export const DISCORD_RETURN_PATH = '/sign-in/discord';

export const MAX_INVITATION_HOURS = 30 * 24;

export const invitationSchema = z.object({
  role: z.string().min(1, 'Choose a role').max(100),
  note: z.string().trim().max(100, 'Use at most 100 characters').default(''),
  hours: z.int().min(1).max(MAX_INVITATION_HOURS, 'An invitation lasts at most 30 days'),
});

export const discordAppSchema = z.object({
  clientId: z
    .string()
    .trim()
    .regex(/^\d{15,22}$/, 'Copy the client ID from Discord. It is a long number.'),
  clientSecret: z
    .string()
    .trim()
    .regex(/^[\w-]{16,100}$/, 'Copy the client secret from the OAuth2 page, not the bot token'),
});
export type DiscordApp = z.output<typeof discordAppSchema>;
