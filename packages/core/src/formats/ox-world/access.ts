import type { Condition } from '../../actions/conditions';
import { jsonEquals } from '../../content/json';
import type { Field } from '../lua-data/field';

/** Who may use something. It is a guess where the names of the groups are not in the file. */
export type Access = { conditions: Condition[]; isGuess?: boolean };

type Grades = { least: number; most: number };

/** An `Access` that is closed or open has no names. */
export type Groups = Access & { names?: string[] };

/** Nobody has an ACE under this name unless staff grant it, so it stands in for what is unknown. */
const STAND_IN = 'hotdrop.';
export const standIn = (name: string): Condition => ({ type: 'ace', ace: STAND_IN + name });

const LOCK = standIn('locked');
const DEFAULT_POLICE = ['police', 'sheriff'];
const ANY_GRADE: Grades = { least: 0, most: Infinity };

function locked(field: Field, reason: string): Groups {
  field.warn(
    `${reason}, so nobody can use it yet. Write the groups out in the file and import it again, ` +
      'or replace its condition "hotdrop.locked".',
  );
  return { conditions: [LOCK] };
}

/** A number is the lowest grade. A list names each grade, and Hotdrop has only ranges. */
function gradesOf(field: Field): Grades {
  if (field.value.type !== 'table') {
    return { least: Math.max(0, Math.ceil(field.number())), most: Infinity };
  }
  const listed = new Set(field.list().map((each) => each.number()));
  const sorted = [...listed].sort((a, b) => b - a);
  const most = sorted[0] ?? field.refuse('a grade');
  const least = sorted.find((grade) => !listed.has(grade - 1)) ?? most;
  if (most - least + 1 < listed.size) {
    field.warn(`its list of grades has gaps, so only grades ${least} to ${most} are let in.`);
  }
  return { least, most };
}

function conditionsFor(names: string[], { least, most }: Grades): Condition[] {
  const from: Condition = { type: 'group', names, ...(least > 0 && { minGrade: least }) };
  return most === Infinity
    ? [from]
    : [from, { type: 'group', names, minGrade: most + 1, not: true }];
}

function writtenGroups(field: Field): Groups {
  if (field.value.type !== 'table') {
    const names = [field.text()];
    return { names, conditions: conditionsFor(names, ANY_GRADE) };
  }
  const groups = field.entries().map((group) => {
    if (typeof group.key === 'object') field.refuse('written out');
    return typeof group.key === 'string'
      ? { name: group.key, ...gradesOf(group) }
      : { name: group.text(), ...ANY_GRADE };
  });
  if (groups.length === 0) field.refuse('a list of groups');
  const least = groups.reduce((highest, each) => Math.max(highest, each.least), 0);
  const most = groups.reduce((lowest, each) => Math.min(lowest, each.most), Infinity);
  if (groups.some((each) => each.least !== least || each.most !== most)) {
    field.warn(
      `its groups have different grades, so all of them get the strictest (from ${least}). ` +
        'To let lower grades in, make a copy for their group.',
    );
  }
  const names = groups.map(({ name }) => name);
  return { names, conditions: conditionsFor(names, { least, most }) };
}

/** The `groups` of a definition, which were called `jobs` before. */
export function readGroups(definition: Field): Groups {
  const field = definition.find('groups') ?? definition.find('jobs');
  if (!field) return { conditions: [] };
  if (field.value.type === 'unknown' && field.value.path === 'shared.police') {
    field.warn(
      "shared.police is set outside this file, so ox_inventory's default is used: police and " +
        'sheriff. If your inventory:police differs, change the groups in its conditions.',
    );
    const names = DEFAULT_POLICE;
    return { names, conditions: conditionsFor(names, ANY_GRADE), isGuess: true };
  }
  return field.recover(writtenGroups, ({ reason }) => locked(field, reason));
}

/** A grade within a shop's groups. */
export function readGrade(grade: Field, { names, isGuess }: Groups): Access {
  if (!names) return locked(grade, 'it has a grade, but its shop has no known groups');
  return grade.recover<Access>(
    () => ({ conditions: conditionsFor(names, gradesOf(grade)), isGuess }),
    ({ reason }) => locked(grade, reason),
  );
}

const isStandIn = (each: Condition) => each.type === 'ace' && each.ace.startsWith(STAND_IN);
const isAboutGroups = (each: Condition) => each.type === 'group' || jsonEquals(each, LOCK);
const isMembership = ({ type }: Condition) => type === 'job' || type === 'gang';

/** One that staff have written, and that says who may, rather than when or for how much. */
const isOwnRule = (each: Condition) =>
  !isStandIn(each) && !['group', 'cooldown', 'timeWindow', 'money'].includes(each.type);

/**
 * The file decides the groups if it names any. Every other condition stays, and what staff have
 * put in place of a guess or a stand-in is not undone.
 */
export function keepingConditions({ conditions, isGuess }: Access, stored: Condition[]) {
  const among = (list: Condition[], one: Condition) => list.some((each) => jsonEquals(each, one));
  const storedGroup = stored.find((each) => each.type === 'group' && !each.not);
  const names = storedGroup?.type === 'group' ? storedGroup.names : undefined;

  const wanted = conditions.flatMap((each): Condition[] => {
    if (isStandIn(each)) return among(stored, each) || !stored.some(isOwnRule) ? [each] : [];
    if (!isGuess || each.type !== 'group') return [each];
    if (names) return [{ ...each, names }];
    return stored.some(isMembership) ? [] : [each];
  });
  const namesGroups = conditions.some(({ type }) => type === 'group');
  const kept = stored.filter((each) => !namesGroups || !isAboutGroups(each) || among(wanted, each));
  return [...kept, ...wanted.filter((each) => !among(kept, each))];
}
