import type { Own } from '../own-state';
import { callScript } from '../scripts/calling-back';
import type { Given } from '../scripts/script-table';
import type { ScriptItem } from './item';

export type ItemContext = { resource: string; own: Own; deepest: number };

/** Scripts pass an empty string for "none". */
export function optionalText(given: Given | undefined): string | undefined {
  return given?.value === '' ? undefined : given?.text();
}

export function readLabel(item: Given): string {
  return (item.find('label', 'title') ?? item.get('label')).text();
}

export function readIcon(item: Given): string | undefined {
  const icon = item.find('icon');
  return optionalText(icon?.isTable ? icon.find('address') : icon);
}

export function readJob(item: Given): { name: string; grade: number } | undefined {
  const job = item.find('job');
  if (!job?.isTable) return job && { name: job.text(), grade: 0 };
  return { name: job.get('name').text(), grade: job.find('grade')?.integer() ?? 0 };
}

function readEvent(event: Given): () => void {
  const name = event.get('name').text();
  const type = event.find('type')?.text() ?? 'client';
  if (type !== 'client' && type !== 'server') event.get('type').refuse("'client' or 'server'");
  const args = event.find('args');
  return () => (type === 'server' ? emitNet : emit)(name, ...(args ? [args.value] : []));
}

function readTriggers(trigger: Given | undefined): Array<() => unknown> {
  const onSelect = trigger?.find('onSelect')?.callback();
  const event = trigger?.find('event');
  const command = trigger?.find('command')?.text();
  return [
    onSelect,
    event && readEvent(event),
    command === undefined ? undefined : () => ExecuteCommand(command),
  ].filter((each) => each !== undefined);
}

function readAfterwards(item: Given): ScriptItem['afterwards'] {
  if (item.find('closeRadialMenu')?.flag()) return 'close';
  return item.find('closeSubMenu')?.flag() ? 'back' : 'stay';
}

function readChildren(subMenu: Given, level: number, context: ItemContext): ScriptItem[] {
  const taken = new Set<string>();
  return subMenu.entries().map(([index, child]) => {
    // qb-radialmenu lets siblings share an id.
    const ownId = child.find('id')?.text();
    const id = ownId === undefined || taken.has(ownId) ? `#${index}` : ownId;
    taken.add(id);
    return readItem(child, { id, level }, context);
  });
}

/** Reads `{ label, icon, trigger, subMenu, … }`. The top level is 1. */
export function readItem(
  item: Given,
  { id, level }: { id: string; level: number },
  context: ItemContext,
): ScriptItem {
  const { resource, own, deepest } = context;
  if (level > deepest) item.refuse(`at most ${deepest - 1} submenus deep`);
  const label = readLabel(item);
  const triggers = readTriggers(item.find('trigger'));
  const canAccess = item.find('canAccess')?.callback();
  const job = readJob(item);
  const subMenu = item.find('subMenu');

  function isAllowed(): boolean {
    if (job && !own.meets([{ type: 'job', names: [job.name], minGrade: job.grade }])) return false;
    if (!canAccess) return true;
    const result = callScript(resource, `canAccess for "${label}"`, canAccess);
    // Several results from Lua arrive as a list.
    return Boolean([result].flat()[0]);
  }

  function run(): void {
    for (const trigger of triggers) callScript(resource, `The radial item "${label}"`, trigger);
  }

  return {
    id,
    ownId: item.find('id')?.text(),
    resource,
    label,
    icon: readIcon(item),
    afterwards: readAfterwards(item),
    children: subMenu && readChildren(subMenu, level + 1, context),
    isAllowed,
    run: triggers.length > 0 ? run : undefined,
  };
}
