import { THEME_KEY, type Theme, themeKind, themeSchema } from '@hotdrop/core/theme';
import { Palette } from 'lucide-react';
import type { Collection } from '../content/collection';
import { usesOne } from '../content/used-one';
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
  ...usesOne(THEME_KEY),
};
