import * as z from 'zod';
import { balanceSchema } from '../characters/money';
import { flag, integer, keyOf, list, number, requiredText, shownAs, text } from '../content/fields';
import { jsonSchema } from '../content/free-form';
import { grantSchema, itemAmountSchema } from '../items/amounts';
import { heldPropSchema } from '../items/parts';
import { MAX_LINE_LENGTH } from '../speaking/lines';
import { headingField, placeField } from '../world/position';
import { accountField } from './conditions';

export const NEEDS = ['hunger', 'thirst', 'stress'] as const;
export const STASH_OWNERS = ['everyone', 'character', 'job', 'gang'] as const;

export type Need = (typeof NEEDS)[number];

export const stashNameSchema = z
  .string('Enter a name')
  .regex(/^[\w.-]{1,40}$/, 'Use up to 40 letters, digits and _ . -');

export const stashFields = {
  slots: integer(1, 1000).default(50).meta(shownAs('Slots')),
  maxWeight: integer(0, 2e9).default(100_000).meta(shownAs('Capacity', 'Grams.')),
  owner: z
    .enum(STASH_OWNERS)
    .default('everyone')
    .meta(shownAs('One for', 'Everyone shares it, or each character, job or gang has their own.')),
};

/** What a character does while a progress bar runs. */
export const poseFields = {
  animation: z
    .object({
      dictionary: requiredText(200, 'Enter a dictionary').meta(shownAs('Dictionary')),
      clip: requiredText(200, 'Enter a clip').meta(shownAs('Clip')),
    })
    .optional()
    .meta(shownAs('Animation')),
  scenario: text(100).optional().meta(shownAs('Scenario', 'Played if there is no animation.')),
  prop: heldPropSchema.optional().meta(shownAs('Prop in hand')),
};

const progressFields = {
  label: requiredText(200, 'Enter a label').meta(shownAs('Label')),
  seconds: number(0.1, 600).meta(shownAs('Seconds')),
  canCancel: flag().default(true).meta(shownAs('The player can cancel')),
  canMove: flag().default(false).meta(shownAs('The player can walk')),
  ...poseFields,
};

const eventName = requiredText(200, 'Enter an event').meta(shownAs('Event'));
const args = list(jsonSchema, 20)
  .default(() => [])
  .meta(shownAs('Arguments', 'A JSON list.'));
const side = (fallback: 'client' | 'server') =>
  z.enum(['client', 'server']).default(fallback).meta(shownAs('Runs on'));

function action<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  [title, help]: [string, string?],
  shape: Shape,
) {
  return z.object({ type: z.literal(type), ...shape }).meta(shownAs(title, help));
}

export const actionSchema = z.discriminatedUnion(
  'type',
  [
    action('notify', ['Show a message'], {
      text: requiredText(1000, 'Enter a message').meta(shownAs('Message')),
      tone: z.enum(['info', 'success', 'error']).default('info').meta(shownAs('Tone')),
    }),
    action('say', ['Say something', 'By the NPC that is being used, or else only to the player.'], {
      text: requiredText(MAX_LINE_LENGTH, 'Enter what to say').meta(shownAs('Words')),
      privately: flag().default(false).meta(shownAs('Only the player hears it')),
    }),
    action('give', ['Give an item'], grantSchema.shape),
    action('take', ['Take an item'], itemAmountSchema.shape),
    action('pay', ['Charge or pay money'], {
      direction: z.enum(['charge', 'reward']).default('charge').meta(shownAs('The player')),
      amount: balanceSchema.min(1, 'Use 1 or more').meta(shownAs('Amount')),
      account: accountField,
    }),
    action('status', ['Change hunger, thirst, stress, health or armour'], {
      status: z.enum([...NEEDS, 'health', 'armour']).meta(shownAs('What')),
      amount: integer(-100, 100).meta(shownAs('By', 'Out of 100. Adding to hunger feeds.')),
    }),
    action('rollLoot', ['Roll loot'], { table: keyOf('Loot table', 'Choose a loot table') }),
    action('progress', ['Progress bar', 'Runs before anything is taken or given.'], progressFields),
    action('openShop', ['Open a shop'], { shop: keyOf('Shop', 'Choose a shop') }),
    action('openBench', ['Open a crafting bench'], {
      bench: requiredText(100, 'Enter a bench').meta(shownAs('Bench', 'As recipes name it.')),
    }),
    action('openStash', ['Open a stash'], {
      stash: stashNameSchema.meta(
        shownAs('Stash', 'Actions with the same name open the same stash.'),
      ),
      label: text(200).default('').meta(shownAs('Label')),
      ...stashFields,
    }),
    action('openCrate', ['Search a bin or crate', 'Players can only take from it.'], {
      table: keyOf('Loot table', 'Choose a loot table'),
      refillSeconds: integer(1, 31_000_000)
        .default(1800)
        .meta(shownAs('Refills after', 'Seconds.')),
      per: z.enum(['character', 'server']).default('server').meta(shownAs('For each')),
    }),
    action('openMenu', ['Open a menu'], { menu: keyOf('Menu', 'Choose a menu') }),
    action('openRadial', ['Open a radial menu'], {
      radial: keyOf('Radial menu', 'Choose a radial menu'),
    }),
    action('openForm', ['Open a form'], { form: keyOf('Form', 'Choose a form') }),
    action('teleport', ['Teleport'], { position: placeField, heading: headingField }),
    action('clientEvent', ['Raise a client event'], { event: eventName, args }),
    action('serverEvent', ['Raise a server event', "The player's id comes first."], {
      event: eventName,
      args,
    }),
    action('command', ['Run a command', "{source} stands for the player's id."], {
      command: requiredText(500, 'Enter a command').meta(shownAs('Command')),
      side: side('client'),
    }),
    action('export', ['Call an export', "On the server, the player's id comes first."], {
      export: z
        .string('Enter an export')
        .regex(/^[\w-]{1,100}\.\w{1,100}$/, 'Enter it as resource.name')
        .meta(shownAs('Export')),
      side: side('server'),
      args,
    }),
  ],
  'Choose an action',
);

export const actionsSchema = list(actionSchema, 50)
  .default(() => [])
  .meta(shownAs('Actions'));

export type Action = z.output<typeof actionSchema>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;
export type Progress = Omit<ActionOf<'progress'>, 'type'>;

/** Saving one of these amounts to running code on the game server. */
export const CODE_ACTIONS: ReadonlyArray<Action['type']> = [
  'clientEvent',
  'serverEvent',
  'command',
  'export',
];
