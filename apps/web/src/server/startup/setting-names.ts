import { distance } from 'fastest-levenshtein';
import { UserError } from '../errors';

type Environment = Record<string, string | undefined>;

const MOST_SLIPS = 2;
/** Hotdrop's tests and the API's example client read these. */
const FOR_OTHER_PROGRAMS = /^HOTDROP_(TEST_.*|REAL_.*|CORPUS|URL|KEY)$/;

const lettersOf = (name: string) => name.toUpperCase().replace(/^HOTDROP|[_-]/g, '');

function unknownIn(environment: Environment, known: string[]): string[] {
  return Object.keys(environment).filter(
    (name) =>
      /^HOTDROP[_-]/i.test(name) &&
      environment[name] &&
      !known.includes(name) &&
      !FOR_OTHER_PROGRAMS.test(name),
  );
}

function resembled(name: string, known: string[]): string | undefined {
  const slips = (setting: string) => distance(lettersOf(name), lettersOf(setting));
  return known.toSorted((a, b) => slips(a) - slips(b)).find((each) => slips(each) <= MOST_SLIPS);
}

/** With HOTDROP_DATADIR, say, Hotdrop would start on an empty database as if all were well. */
export function refuseMistypedSettings(environment: Environment, known: string[]): void {
  // Kubernetes sets HOTDROP_PORT for a service called hotdrop, so that one is only warned of.
  const prefixed = known.filter((name) => name.startsWith('HOTDROP_'));
  const lines = unknownIn(environment, known).flatMap((name) => {
    const meant = resembled(name, prefixed);
    return meant && !environment[meant] ? `${name} is not a setting. Did you mean ${meant}?` : [];
  });
  if (lines.length > 0) throw new UserError('invalid', lines.join('\n'));
}

export function ignoredSettings(environment: Environment, known: string[]): string[] {
  return unknownIn(environment, known).map((name) => {
    const meant = resembled(name, known);
    return `${name} is not a setting, and is ignored.${meant ? ` Did you mean ${meant}?` : ''}`;
  });
}
