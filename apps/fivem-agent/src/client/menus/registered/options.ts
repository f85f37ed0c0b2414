import type {
  MenuChoice,
  MenuControl,
  MenuEntry,
  MenuFact,
  MenuIcon,
  MenuProgress,
  MenuValue,
} from '@hotdrop/core/menus';
import type { Callable } from '../../../shared/find-export';
import { Given } from '../../scripts/script-table';

/** A script's option: what the page shows, and what stays here. */
export type Option = {
  /** The resource whose table it came from. */
  owner: string;
  fields: Record<string, unknown>;
  entry: MenuEntry;
  args: unknown;
  onSelect?: Callable;
  event?: string;
  serverEvent?: string;
  /** The id of the menu that it opens. */
  menu?: string;
};

const IMAGE_PATH = /^[^:]+\.(png|jpe?g|webp|gif|svg|avif)$/i;

/** Scripts write `cond and 'text'`, so false counts as nothing, and so does ''. */
export function wordsIn(given: Given | undefined): string | undefined {
  return given?.value === false || given?.value === '' ? undefined : given?.text();
}

/** A bare path is one of the script's own files. */
function addressOf(owner: string, text: string): string {
  return IMAGE_PATH.test(text) ? `https://cfx-nui-${owner}/${text.replace(/^\.?\//, '')}` : text;
}

function readIcon(owner: string, option: Given): MenuIcon | undefined {
  const icon = option.find('icon');
  // Font Awesome's own `{ 'fas', 'car' }`.
  const name = wordsIn(icon?.isTable ? icon.list().pop() : icon);
  if (!name) return undefined;
  return {
    name: addressOf(owner, name),
    color: wordsIn(option.find('iconColor')),
    animation: wordsIn(option.find('iconAnimation')),
  };
}

function readProgress(given: Given): MenuProgress | undefined {
  const percent = given.find('progress')?.number();
  return percent === undefined ? undefined : { percent, color: wordsIn(given.find('colorScheme')) };
}

function factValue(given: Given | undefined): string | undefined {
  return typeof given?.value === 'boolean' ? String(given.value) : wordsIn(given);
}

/** A list of `{ label, value }` or of lines, or a value under each label. */
function readFacts(metadata: Given): MenuFact[] {
  return metadata.entries().map(([key, fact]) => {
    if (fact.isTable) {
      const value = factValue(fact.find('value'));
      return { label: fact.get('label').text(), value, progress: readProgress(fact) };
    }
    const isLine = Array.isArray(metadata.value);
    return isLine ? { label: fact.text() } : { label: key, value: factValue(fact) };
  });
}

function readPanel(owner: string, option: Given): MenuEntry['panel'] {
  const image = wordsIn(option.find('image'));
  const metadata = option.find('metadata');
  if (!image && !metadata) return undefined;
  return { image: image && addressOf(owner, image), facts: metadata ? readFacts(metadata) : [] };
}

function readChoice(choice: Given): MenuChoice {
  if (!choice.isTable) return { label: choice.text() };
  return { label: choice.get('label').text(), description: wordsIn(choice.find('description')) };
}

function readControl(option: Given): MenuControl {
  const choices = option.find('values')?.list().map(readChoice) ?? [];
  if (choices.length > 0) {
    const start = option.find('defaultIndex');
    const value = (start?.integer() ?? 1) - 1;
    if (!choices[value]) start?.refuse(`from 1 to ${choices.length}`);
    return { type: 'list', value, choices };
  }
  const checked = option.find('checked')?.flag();
  return checked === undefined ? { type: 'button' } : { type: 'checkbox', value: checked };
}

function readState(option: Given): MenuEntry['state'] {
  if (option.find('disabled')?.flag()) return 'disabled';
  return option.find('readOnly')?.flag() ? 'readOnly' : undefined;
}

/** Its entry's id is its place in the list, from 1. */
export function readOption(owner: string, option: Given, place: number): Option {
  const control = readControl(option);
  const menu = wordsIn(option.find('menu'));
  const closes = option.find('close')?.flag() ?? control.type !== 'checkbox';
  return {
    owner,
    fields: Object.fromEntries(option.entries().map(([name, { value }]) => [name, value])),
    entry: {
      ...control,
      id: String(place),
      label: (option.find('title', 'label') ?? option.get('title')).text(),
      description: wordsIn(option.find('description')),
      icon: readIcon(owner, option),
      progress: readProgress(option),
      panel: readPanel(owner, option),
      state: readState(option),
      opensMenu: menu !== undefined,
      keepsOpen: menu !== undefined || !closes,
    },
    args: option.find('args')?.value,
    onSelect: option.find('onSelect')?.callback(),
    event: wordsIn(option.find('event')),
    serverEvent: wordsIn(option.find('serverEvent')),
    menu,
  };
}

export function readOptions(owner: string, options: Given): Option[] {
  return options.list().map((option, index) => readOption(owner, option, index + 1));
}

/** The menu opens again as the player left it. */
export function remember({ entry }: Option, value: MenuValue): MenuEntry {
  if (entry.type === 'checkbox') return { ...entry, value: value === true };
  return entry.type === 'list' ? { ...entry, value: Number(value) } : entry;
}

/** The given fields over the option's own, and over what the player has set. */
export function changedOption(owner: string, changes: Given, place: number, old?: Option): Option {
  const fields = { ...old?.fields };
  if (old?.entry.type === 'checkbox') fields.checked = old.entry.value;
  if (old?.entry.type === 'list') {
    const count = changes.find('values')?.list().length ?? Infinity;
    fields.defaultIndex = Math.min(count, old.entry.value + 1);
  }
  if (changes.find('title', 'label')) fields.title = undefined;
  for (const [name, { value }] of changes.entries()) fields[name] = value;
  return readOption(owner, new Given(fields, 'options'), place);
}
