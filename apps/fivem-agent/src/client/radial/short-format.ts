import type { Given } from '../scripts/script-table';
import { optionalText, readIcon, readJob, readLabel } from './full-format';

/** The resource that an item was written for. They differ in what its handlers are given. */
export type Dialect = 'onex' | 'qb' | 'qbx';

type Trigger = {
  onSelect?(): unknown;
  event?: { name: string; type: 'client' | 'server'; args: unknown };
  command?: string;
};

function eventTrigger(item: Given, name: string, args: unknown): Trigger {
  const type = item.find('type')?.text() ?? 'client';
  switch (type) {
    case 'client':
    case 'server':
      return { event: { name, type, args } };
    case 'command':
      return { command: name };
    case 'qbcommand':
      return { onSelect: () => emitNet('QBCore:CallCommand', name, item.value) };
    default:
      return item.get('type').refuse("'client', 'server', 'command' or 'qbcommand'");
  }
}

function triggerOf(item: Given, dialect: Dialect): Trigger {
  if (dialect !== 'onex' && item.find('items')) return {};
  const args = item.find('args', 'arg');
  const payload = dialect === 'qb' ? item.value : args?.value;

  const action = item.find('action')?.callback();
  if (action) return { onSelect: () => action(payload) };
  const event = optionalText(item.find('event'));
  if (event) return eventTrigger(item, event, payload);
  const serverEvent = item.find('serverEvent')?.text();
  if (serverEvent) return { event: { name: serverEvent, type: 'server', args: payload } };
  const command = item.find('command')?.text();
  return command ? { command: `${command} ${optionalText(args) ?? ''}`.trim() } : {};
}

function iconOf(item: Given): { address: string } | undefined {
  const icon = readIcon(item);
  if (icon === undefined) return undefined;
  const isBareName = /^(?!fa-)[\w-]+$/.test(icon);
  return { address: isBareName ? `fa-solid fa-${icon}` : icon };
}

/** Turns `{ title, icon, event, type, items, … }` into the full format. */
export function toFullFormat(item: Given, dialect: Dialect): object {
  const trigger = triggerOf(item, dialect);
  const onSelect = item.find('onSelect')?.callback();
  const items = item.find('items')?.list();
  const closes = item.find('shouldClose')?.flag() ?? !(items || item.find('keepOpen')?.flag());
  return {
    id: item.find('id')?.value,
    label: readLabel(item),
    icon: iconOf(item),
    // In qbx_radialmenu, `onSelect` takes the place of the rest.
    trigger: onSelect ? { ...(dialect === 'onex' && trigger), onSelect } : trigger,
    closeRadialMenu: closes,
    canAccess: item.find('canAccess', 'canOpen')?.callback(),
    job: readJob(item),
    subMenu: items?.map((child) => toFullFormat(child, dialect)),
  };
}
