import { MENU_POSITIONS, type Menu, type MenuPosition } from '@hotdrop/core/menus';
import type { Callable } from '../../../shared/find-export';
import { t } from '../../../shared/locale';
import type { Given } from '../../scripts/script-table';
import { type Option, readOptions, wordsIn } from './options';

const HOOKS = ['onClose', 'onSelected', 'onSideScroll', 'onCheck'] as const;

export type Hook = (typeof HOOKS)[number] | 'callback';

export type Definition = {
  owner: string;
  id: string;
  options: Option[];
  hooks: Partial<Record<Hook, Callable>>;
  settings: Omit<Menu, 'entries' | 'input'>;
};

function readPosition(given: Given): MenuPosition {
  const known = MENU_POSITIONS.find((position) => position === given.value);
  return known ?? given.refuse(`one of ${MENU_POSITIONS.join(', ')}`);
}

export function readDefinition(owner: string, data: Given, corner: MenuPosition): Definition {
  const position = data.find('position');
  return {
    owner,
    id: data.get('id').text(),
    options: readOptions(owner, data.get('options')),
    hooks: Object.fromEntries(HOOKS.map((hook) => [hook, data.find(hook)?.callback()])),
    settings: {
      title: wordsIn(data.find('title')) ?? t('menu.untitled'),
      position: position ? readPosition(position) : corner,
      canClose: data.find('canClose')?.flag() ?? true,
      freezesPlayer: data.find('disableInput')?.flag(),
      hasSearch: data.find('searchable')?.flag(),
      wraps: true,
      isMarkdown: true,
    },
  };
}
