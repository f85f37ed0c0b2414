import type { VoiceEntry } from './entries';
import { phraseFrom } from './learning';
import { wordsOf } from './matching/words';
import { partsOf } from './phrase';
import { createUnderstander, type VoiceCatalogue } from './understanding';

const textsOf = (text: string) => wordsOf(text).map((word) => word.text);
const quoted = (texts: string[]) => texts.map((text) => `“${text}”`).join(', ');

function compare(phrase: string, said: string[]) {
  const words = partsOf(phrase).flatMap((part) => (typeof part === 'string' ? textsOf(part) : []));
  const missing = words.filter((word) => !said.includes(word));
  const shared = words.length - missing.length;
  return { phrase, missing, shared, share: shared / Math.max(1, words.length) };
}

/** For staff: the likeliest reason why these entries do not understand a sentence. */
export function explainMiss(
  sentence: string,
  entries: VoiceEntry[],
  catalogue: VoiceCatalogue,
): string {
  if (entries.every(({ phrases }) => phrases.length === 0)) return 'There is no valid phrase yet.';
  const rivals = entries.filter((entry) => createUnderstander([entry], catalogue)(sentence));
  if (rivals.length > 1) {
    return `It fits ${quoted(rivals.map(({ label }) => label))} about equally well.`;
  }

  const said = textsOf(sentence);
  const [nearest] = entries
    .flatMap((entry) => entry.phrases.map((phrase) => ({ entry, ...compare(phrase, said) })))
    .filter(({ shared }) => shared > 0)
    .sort((one, other) => other.share - one.share || other.shared - one.shared);
  if (!nearest) return 'It shares no word with any phrase.';

  const { entry, phrase, missing } = nearest;
  const lead = `The nearest phrase is “${phrase}”, but`;
  if (missing.length > 0) return `${lead} the sentence lacks ${quoted(missing)}.`;
  const namesItem = phraseFrom(said.join(' '), entry, catalogue).includes('{item}');
  if (phrase.includes('{item}') && !namesItem) return `${lead} none of its items is named.`;
  return `${lead} the rest of the sentence does not fit it.`;
}
