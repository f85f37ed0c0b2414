import type { Group } from '../characters/profile';
import type { Condition, Cooldown } from './conditions';
import { isWithinWindow } from './time-window';

/** What a player's own game knows of them, enough to hide what they could not choose. */
export type OwnFacts = {
  characterId: string;
  job: Group | null;
  gang: Group | null;
  /** The flags that their gang rank has. */
  permissions: string[];
  count(item: string): number;
};

export type Facts = OwnFacts & {
  now: number;
  balance(account: string): number;
  hasAce(ace: string): boolean;
  hasTrait(trait: string): boolean;
  secondsLeft(cooldown: Cooldown): number;
};

const VISIBLE = ['job', 'gang', 'character', 'group', 'rankPermission', 'items'] as const;

/** A condition that a client can check for itself. The server checks it again. */
export type VisibleCondition = Extract<Condition, { type: (typeof VISIBLE)[number] }>;

function isVisible(condition: Condition): condition is VisibleCondition {
  return VISIBLE.some((type) => type === condition.type);
}

export function visibleConditions(conditions: Condition[]): VisibleCondition[] {
  return conditions.filter(isVisible);
}

function isSoForClient(condition: VisibleCondition, facts: OwnFacts): boolean {
  switch (condition.type) {
    case 'job':
    case 'gang': {
      const group = facts[condition.type];
      return (
        group !== null && condition.names.includes(group.name) && group.grade >= condition.minGrade
      );
    }
    case 'character':
      return condition.ids.includes(facts.characterId);
    case 'group': {
      const { names, minGrade = 0 } = condition;
      const counts = (own: Group | null) =>
        own !== null && names.includes(own.name) && own.grade >= minGrade;
      return counts(facts.job) || counts(facts.gang) || names.includes(facts.characterId);
    }
    case 'rankPermission':
      return facts.permissions.includes(condition.permission);
    case 'items': {
      const held = condition.items.filter(({ item, count }) => facts.count(item) >= count);
      return condition.any ? held.length > 0 : held.length === condition.items.length;
    }
  }
}

function isSo(condition: Condition, facts: Facts): boolean {
  switch (condition.type) {
    case 'ace':
      return facts.hasAce(condition.ace);
    case 'money':
      return facts.balance(condition.account) >= condition.amount;
    case 'cooldown':
      return facts.secondsLeft(condition) <= 0;
    case 'timeWindow':
      return isWithinWindow(condition, facts.now);
    case 'trait':
      return facts.hasTrait(condition.trait);
    default:
      return isSoForClient(condition, facts);
  }
}

export const isInverted = (condition: Condition) => 'not' in condition && condition.not === true;

export function firstUnmet(conditions: Condition[], facts: Facts): Condition | undefined {
  return conditions.find((condition) => isSo(condition, facts) === isInverted(condition));
}

export function seemsAllowed(conditions: VisibleCondition[], facts: OwnFacts): boolean {
  return conditions.every((each) => isSoForClient(each, facts) !== isInverted(each));
}
