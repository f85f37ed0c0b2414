import type { Given } from '../scripts/script-table';
import type { ScriptItem } from './item';

function findIn(items: ScriptItem[], id: string): ScriptItem | undefined {
  return items.find((item) => item.id === id) ?? items.find((item) => item.ownId === id);
}

/** An id on a higher level wins. */
function findAnywhere(items: ScriptItem[], id: string): ScriptItem | undefined {
  if (items.length === 0) return undefined;
  const below = items.flatMap(({ children = [] }) => children);
  return findIn(items, id) ?? findAnywhere(below, id);
}

function without(items: ScriptItem[], isGone: (item: ScriptItem) => boolean): ScriptItem[] {
  for (const item of items) item.children &&= without(item.children, isGone);
  return items.filter((item) => !isGone(item));
}

function levelOf(items: ScriptItem[], wanted: ScriptItem): number {
  if (items.includes(wanted)) return 1;
  const below = items.flatMap(({ children = [] }) => children);
  return 1 + levelOf(below, wanted);
}

/** What scripts have put into the main wheel. As in the originals, they all share one set of ids. */
export class ScriptItems {
  all: ScriptItem[] = [];
  private lastNumber = 0;

  constructor(private readonly onChange: () => void) {
    on('onResourceStop', (resource: string) => this.drop((item) => item.resource === resource));
  }

  /** Never the same twice, so that an id which a script has kept cannot remove another's item. */
  nextNumber(): number {
    do this.lastNumber++;
    while (findAnywhere(this.all, String(this.lastNumber)));
    return this.lastNumber;
  }

  /** `read` is told the level on which the item will stand. It takes the place of one with its id. */
  add(read: (level: number) => ScriptItem, parentId?: Given): void {
    const parent = parentId && findAnywhere(this.all, parentId.text());
    if (parentId && !parent) parentId.refuse('the id of an item in the radial menu');
    const item = read(parent ? levelOf(this.all, parent) + 1 : 1);
    if (parent) parent.children ??= [];
    const siblings = parent?.children ?? this.all;
    const index = siblings.findIndex(({ id }) => id === item.id);
    siblings[index < 0 ? siblings.length : index] = item;
    this.onChange();
  }

  remove(id: string, childId?: string): void {
    const gone =
      childId === undefined
        ? findIn(this.all, id)
        : findIn(findAnywhere(this.all, id)?.children ?? [], childId);
    if (gone) this.drop((item) => item === gone);
  }

  clear(): void {
    this.drop(() => true);
  }

  private drop(isGone: (item: ScriptItem) => boolean): void {
    this.all = without(this.all, isGone);
    this.onChange();
  }
}
