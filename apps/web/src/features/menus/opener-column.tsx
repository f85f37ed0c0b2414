import type { Opener } from '@hotdrop/core/menus';
import { Code, Kbd } from '../../ui/code';

/** For the list of any kind that has a command and a key. */
export const OPENER_COLUMN = {
  header: 'Opens with',
  from: 'medium',
  width: 180,
  cell: ({ command, hotkey }: Opener) => (
    <span className="flex items-center gap-2">
      {command && <Code>/{command}</Code>}
      {hotkey && <Kbd>{hotkey}</Kbd>}
    </span>
  ),
} as const;
