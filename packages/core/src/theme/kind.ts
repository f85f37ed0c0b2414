import * as z from 'zod';
import { colorField, integer, labelField, shownAs } from '../content/fields';
import type { Kind } from '../content/kind';

/** The one that the game uses. Others are spares. */
export const THEME_KEY = 'default';

export const themeSchema = z.object({
  label: labelField,
  accent: colorField('Accent', 'Buttons, bars and the chosen row.').default('#635bf0'),
  panel: colorField('Background', 'Text turns dark on a light one.').default('#0f1015'),
  opacity: integer(60, 100).default(98).meta(shownAs('Opacity', 'Per cent.')),
  radius: integer(0, 20).default(10).meta(shownAs('Corners', 'Pixels, at 1080p.')),
  scale: integer(80, 125).default(100).meta(shownAs('Size', 'Per cent.')),
});

export type Theme = z.output<typeof themeSchema>;

export const themeKind: Kind<Theme> = {
  name: 'theme',
  singular: 'Theme',
  plural: 'Themes',
  schema: themeSchema,
  title: (theme) => theme.label,
  clientView: (theme) => theme,
};
