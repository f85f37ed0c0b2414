import * as z from 'zod';
import {
  flag,
  httpsField,
  integer,
  labelField,
  list,
  requiredText,
  shownAs,
  text,
} from '../content/fields';
import type { Kind } from '../content/kind';
import { imageHashSchema } from '../items/schema';

/** The one that players get. Others are kept for later, or for a live event to copy. */
export const LOADING_SCREEN_KEY = 'default';

const tipSchema = z.object({ text: requiredText(240, 'Enter a tip').meta(shownAs('Text')) });

const ruleSchema = z.object({
  title: requiredText(80, 'Enter a rule').meta(shownAs('Rule')),
  text: text(300).optional().meta(shownAs('Explanation')),
});

const linkSchema = z.object({
  label: requiredText(30, 'Enter a label').meta(shownAs('Button')),
  url: httpsField('Address'),
});

const trackSchema = z.object({
  url: httpsField('Address', 'Of the file itself. Ogg is the safest format.'),
  title: text(80).optional().meta(shownAs('Name')),
});

export const loadingScreenSchema = z.object({
  label: labelField,
  title: text(60).optional().meta(shownAs('Heading', "Without one, the server's name.")),
  subtitle: text(160)
    .optional()
    .meta(shownAs('Greeting', 'Here and in tips, {player} and {server} become their names.')),
  layout: z.enum(['left', 'center'], 'Choose a layout').default('left').meta(shownAs('Layout')),
  imageHash: imageHashSchema.optional().meta(shownAs('Logo')),
  logoUrl: httpsField(
    'Logo address',
    'For one over 256 pixels. It replaces the upload.',
  ).optional(),
  animateLogo: flag().default(false).meta(shownAs('The logo floats')),
  showTitle: flag()
    .default(true)
    .meta(shownAs('Show the heading', 'Turn it off if the logo has the name.')),
  backgroundUrl: httpsField('Image address', 'It also shows until the video plays.').optional(),
  videoUrl: httpsField('Video address', 'Of a WebM or MP4 file, not of a page.').optional(),
  dim: integer(0, 90).default(40).meta(shownAs('Dimming', "Per cent, in the theme's background.")),
  news: text(400).optional().meta(shownAs('Announcement')),
  tips: list(tipSchema, 50).default([]).meta(shownAs('Tips')),
  tipSeconds: integer(2, 60).default(6).meta(shownAs('Seconds for each tip')),
  rules: list(ruleSchema, 20).default([]).meta(shownAs('Rules')),
  links: list(linkSchema, 6).default([]).meta(shownAs('Links')),
  music: list(trackSchema, 10).default([]).meta(shownAs('Music', 'Played in order, and repeated.')),
  videoSound: flag()
    .default(false)
    .meta(shownAs("Play the video's sound", 'If there is no music.')),
  volume: integer(0, 100)
    .default(30)
    .meta(shownAs('Volume', 'Per cent, until a player sets their own.')),
  showPlayers: flag().default(true).meta(shownAs('Show how many are playing')),
  showDetail: flag().default(false).meta(shownAs('Show what the game is loading')),
});

export type LoadingScreen = z.output<typeof loadingScreenSchema>;

/** Without a client view: it travels in the handover, before any client script runs. */
export const loadingScreenKind: Kind<LoadingScreen> = {
  name: 'loadingScreen',
  singular: 'Loading screen',
  plural: 'Loading screens',
  schema: loadingScreenSchema,
  title: (screen) => screen.label,
};
