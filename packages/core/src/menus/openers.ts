import * as z from 'zod';
import { conditionsSchema } from '../actions/conditions';
import { shownAs } from '../content/fields';
import type { JsonObject } from '../content/json';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const FUNCTION_KEYS = [1, 2, 3, 4, 5, 6, 7, 9, 10, 11].map((number) => `F${number}`);

/** By FiveM's names. F8 is its console, and F12 takes a screenshot. */
export const OPENER_KEYS = [
  ...FUNCTION_KEYS,
  ...LETTERS,
  ...['HOME', 'END', 'INSERT', 'DELETE', 'PAGEUP', 'PAGEDOWN'],
];

/** How a menu, a radial menu or a form opens, beside the action that opens it. */
export const openerFields = {
  command: z
    .string('Enter a command')
    .regex(/^[a-z][a-z0-9_]{0,39}$/, 'Use up to 40 small letters, digits and _, without the slash')
    .optional()
    .meta(shownAs('Chat command', 'Players type it after a slash.')),
  hotkey: z
    .string('Choose a key')
    .refine((key) => OPENER_KEYS.includes(key), 'Choose a key')
    .optional()
    .meta(shownAs('Keyboard key', "Each player can change it in the game's key bindings.")),
  conditions: conditionsSchema,
};

export type Opener = { label: string; command?: string; hotkey?: string };

export function openerView({ label, command, hotkey }: Opener): Opener | null {
  return command || hotkey ? { label, command, hotkey } : null;
}

/** A command can shadow another resource's, so naming one takes the permission for code. */
export function openerCode({ command }: Opener): JsonObject {
  return command ? { command } : {};
}
