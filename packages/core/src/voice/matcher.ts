import {
  MAX_SENTENCE_LENGTH,
  type Matcher,
  type Vocabulary,
  type VoiceCommand,
  type VoiceMatch,
} from './model';
import { type Placeholder, partsOf, phraseProblem } from './phrase';
import { wordsOf } from './words';

type Part = string | Placeholder;
type Values = VoiceMatch['values'];

const NUMBERS = 'zero one two three four five six seven eight nine ten'.split(' ');
const textsOf = (text: string) => wordsOf(text).map((word) => word.text);

export function createMatcher(commands: VoiceCommand[], vocabulary?: Vocabulary): Matcher {
  const items = new Map<string, string>();
  for (const { key, names } of vocabulary?.items ?? [])
    for (const name of names) items.set(textsOf(name).join(' '), key);

  function read({ takes }: Placeholder, text: string) {
    if (takes === 'words') return text;
    if (takes === 'number') {
      if (/^\d+$/.test(text)) return Number(text);
      if (text === 'a' || text === 'an') return 1;
      return NUMBERS.includes(text) ? NUMBERS.indexOf(text) : undefined;
    }
    const name = text.replace(/^(an?|the|some) /, '');
    const key = items.get(name) ?? items.get(name.replace(/s$/, ''));
    return key ?? (vocabulary?.isOpen ? name : undefined);
  }

  function fit([part, ...rest]: Part[], words: string[]): Values | undefined {
    if (part === undefined) return words.length === 0 ? {} : undefined;
    if (typeof part === 'string') return part === words[0] ? fit(rest, words.slice(1)) : undefined;
    for (let end = 1; end <= Math.min(words.length, 8); end++) {
      const value = read(part, words.slice(0, end).join(' '));
      const others = value === undefined ? undefined : fit(rest, words.slice(end));
      if (value !== undefined && others) return { [part.name]: value, ...others };
    }
    return undefined;
  }

  return (sentence) => {
    if (sentence.length > MAX_SENTENCE_LENGTH) return undefined;
    const words = textsOf(sentence).filter((word) => word !== 'please');
    for (const { id, phrases } of commands)
      for (const phrase of phrases) {
        if (phraseProblem(phrase)) continue;
        const parts = partsOf(phrase)
          .flatMap<Part>((part) => (typeof part === 'string' ? textsOf(part) : part))
          .filter((part) => part !== 'please');
        const values = fit(parts, words);
        if (!values) continue;
        const isExact = Object.keys(values).length === 0;
        return { id, phrase, tier: isExact ? 1 : 2, score: isExact ? 1 : 0.95, values };
      }
    return undefined;
  };
}
