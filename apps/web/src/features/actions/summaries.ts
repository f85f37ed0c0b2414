import type { Action, Condition } from '@hotdrop/core/actions';
import type { DocumentRef, JsonObject } from '@hotdrop/core/content';
import { formatNumber } from '../../ui/format';

// These also describe entries that are half filled in, so any value may be missing or still text.

/** What to call a document. Without one, its key does. */
export type Namer = (ref: DocumentRef) => string | undefined;

const MISSING = '…';
const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
] as const;

const word = (value: unknown) =>
  typeof value === 'number' ? formatNumber(value) : String(value || MISSING);
const anyOf = (names: string[] = []) => word(names.join(' or '));
const fromGrade = (grade: unknown) => (grade ? `, from grade ${word(grade)}` : '');
const money = (amount: unknown, account = 'cash') => `$${word(amount)} (${account})`;

export function formatDuration(seconds: number): string {
  const unit = UNITS.find(([, size]) => seconds >= size && seconds % size === 0);
  return unit ? `${word(seconds / unit[1])} ${unit[0]}` : `${word(seconds)} s`;
}

function naming(nameOf?: Namer) {
  const named = (kind: string, key: string) => word(nameOf?.({ kind, key }) ?? key);
  const amount = ({ item, count = 1 }: { item: string; count?: number }) =>
    `${word(count)} × ${named('item', item)}`;
  return { named, amount };
}

export function summariseCondition(entry: Condition | JsonObject, nameOf?: Namer): string {
  const condition = entry as Condition;
  const { named, amount } = naming(nameOf);
  const isInverted = 'not' in condition && condition.not;
  const [is, has] = isInverted ? ['Is not', 'Lacks'] : ['Is', 'Has'];
  switch (condition.type) {
    case 'job':
    case 'gang': {
      const relation = condition.type === 'job' ? `${has} the job` : `${is} in the gang`;
      return `${relation} ${anyOf(condition.names)}${fromGrade(condition.minGrade)}`;
    }
    case 'character':
      return `${is} the character ${anyOf(condition.ids)}`;
    case 'group':
      return `${is} in the group ${anyOf(condition.names)}${fromGrade(condition.minGrade)}`;
    case 'rankPermission':
      return `${has} the rank permission ${word(condition.permission)}`;
    case 'ace':
      return `${has} the ACE ${word(condition.ace)}`;
    case 'items': {
      const items = (condition.items ?? []).map(amount).join(condition.any ? ' or ' : ' and ');
      return `${isInverted ? 'Does not hold' : 'Holds'} ${word(items)}`;
    }
    case 'money':
      return `Has ${isInverted ? 'less than' : 'at least'} ${money(condition.amount, condition.account)}`;
    case 'cooldown': {
      const per = condition.per === 'server' ? 'the whole server' : 'each character';
      return `Once every ${formatDuration(condition.seconds)} for ${per}`;
    }
    case 'timeWindow': {
      const days = condition.days?.length ? ` on ${condition.days.join(', ')}` : '';
      return `${isInverted ? 'Not from' : 'From'} ${word(condition.from)} until ${word(condition.to)}${days}`;
    }
    case 'trait':
      return `The NPC ${has.toLowerCase()} the trait ${named('trait', condition.trait)}`;
  }
}

export function summariseAction(entry: Action | JsonObject, nameOf?: Namer): string {
  const action = entry as Action;
  const { named, amount } = naming(nameOf);
  switch (action.type) {
    case 'notify':
      return `Show “${word(action.text)}”`;
    case 'say':
      return `Say “${word(action.text)}”${action.privately ? ' to the player alone' : ''}`;
    case 'give':
      return `Give ${amount(action)}`;
    case 'take':
      return `Take ${amount(action)}`;
    case 'pay':
      return `${action.direction === 'reward' ? 'Pay' : 'Charge'} the player ${money(action.amount, action.account)}`;
    case 'status':
      return `Change ${word(action.status)} by ${action.amount > 0 ? '+' : ''}${word(action.amount)}`;
    case 'rollLoot':
      return `Roll loot from ${named('lootTable', action.table)}`;
    case 'progress':
      return `Progress bar “${word(action.label)}” for ${formatDuration(action.seconds)}`;
    case 'openShop':
      return `Open the shop ${named('shop', action.shop)}`;
    case 'openBench':
      return `Open the bench ${word(action.bench)}`;
    case 'openStash':
      return `Open the stash ${word(action.stash)}`;
    case 'openCrate':
      return `Search a bin or crate of ${named('lootTable', action.table)}`;
    case 'openMenu':
      return `Open the menu ${named('menu', action.menu)}`;
    case 'openRadial':
      return `Open the radial menu ${named('radial', action.radial)}`;
    case 'openForm':
      return `Open the form ${named('form', action.form)}`;
    case 'teleport': {
      const { x, y, z } = action.position ?? {};
      if (x === undefined || y === undefined) return `Teleport to ${MISSING}`;
      return `Teleport to ${x}, ${y}${z === undefined ? '' : `, ${z}`}`;
    }
    case 'clientEvent':
      return `Raise the client event ${word(action.event)}`;
    case 'serverEvent':
      return `Raise the server event ${word(action.event)}`;
    case 'command':
      return `Run the command ${word(action.command)}`;
    case 'export':
      return `Call the export ${word(action.export)}`;
  }
}

const DETAILS: Record<string, string[]> = {
  cooldown: ['shared'],
  timeWindow: ['timeZone'],
  notify: ['tone'],
  give: ['metadata'],
  progress: ['canCancel', 'canMove', 'animation', 'scenario', 'prop'],
  openStash: ['label', 'slots', 'maxWeight', 'owner'],
  openCrate: ['refillSeconds', 'per'],
  teleport: ['heading'],
  clientEvent: ['args'],
  serverEvent: ['args'],
  command: ['side'],
  export: ['side', 'args'],
};

/** Whether the entry's summary leaves this field out. */
export function isDetail({ type }: JsonObject, name: string): boolean {
  return DETAILS[String(type)]?.includes(name) ?? false;
}
