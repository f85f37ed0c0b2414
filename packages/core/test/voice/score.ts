import { readFileSync } from 'node:fs';
import { createMatcher, type ItemNames, type VoiceCommand, type VoiceMatch } from '../../src/voice';

type Meaning = Pick<VoiceMatch, 'id' | 'values'>;

type Labelled = {
  scenes: Record<string, { items: ItemNames[]; commands: VoiceCommand[] }>;
  sentences: { scene: string; text: string; expected: Meaning | null }[];
};

export const readLabelled = (file: string | URL): Labelled =>
  JSON.parse(readFileSync(file, 'utf8'));

/** "A water" is one water, whether or not the phrase that took it has a `{count}`. */
function valueIn({ values }: Meaning, name: string) {
  const value = values[name] ?? (name === 'count' && 'item' in values ? 1 : undefined);
  return typeof value === 'string' ? value.toLowerCase() : value;
}

function agree(match: Meaning, expected: Meaning) {
  const names = Object.keys({ ...match.values, ...expected.values });
  return (
    match.id === expected.id &&
    names.every((name) => valueIn(match, name) === valueIn(expected, name))
  );
}

/** A match with the wrong command or a wrong value counts against both precision and recall. */
export function score({ scenes, sentences }: Labelled) {
  const matchers = new Map(
    Object.entries(scenes).map(([name, { commands, items }]) => [
      name,
      createMatcher(commands, { items }),
    ]),
  );
  const results = sentences.map(({ scene, text, expected }) => {
    const match = matchers.get(scene)(text);
    return { text, expected, match, isRight: !!match && !!expected && agree(match, expected) };
  });
  const right = results.filter(({ isRight }) => isRight).length;
  return {
    right,
    precision: right / results.filter(({ match }) => match).length,
    recall: right / results.filter(({ expected }) => expected).length,
    wrong: results.filter(({ match, isRight }) => match && !isRight),
    missed: results.filter(({ match, expected }) => expected && !match).map(({ text }) => text),
  };
}
