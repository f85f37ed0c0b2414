import { THEME_KEY, type Theme, themeKind, themeSchema } from '@hotdrop/core/theme';
import { Palette } from 'lucide-react';
import { Badge } from '../../ui/badge';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { ThemeForm } from './theme-form';

export const themes: Collection<Theme> = {
  slug: 'themes',
  kind: themeKind,
  singular: themeKind.singular,
  plural: themeKind.plural,
  description: 'The colours and size of every screen that players see.',
  icon: Palette,
  blank: blankOf(themeSchema, { label: 'Our theme' }),
  usedKey: THEME_KEY,
  keyHelp: `The game uses the theme whose key is “${THEME_KEY}”.`,
  Form: ThemeForm,
  hasPreview: true,
  thumbnail: ({ accent, panel }, size) => (
    <span
      className="block shrink-0 rounded-md border"
      style={{
        width: size,
        height: size,
        background: `linear-gradient(135deg, ${panel} 50%, ${accent} 50%)`,
      }}
    />
  ),
  columns: [
    {
      width: 120,
      header: 'In the game',
      cell: (_theme, key) => (key === THEME_KEY ? <Badge>In use</Badge> : 'Not used'),
    },
  ],
};
