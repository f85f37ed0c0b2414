import { createMatcher, type ItemNames, type Matcher, type VoiceMatch } from '@hotdrop/core/voice';
import type { ClientContent } from '../content';
import type { ScriptAction } from './action';

export type ScriptMatch = VoiceMatch & { action: ScriptAction };

type Layer = { actions: ScriptAction[]; match: Matcher };

/** Matches sentences to scripts' actions. Nothing is prepared before the first sentence. */
export class ScriptMatching {
  private layers: Layer[] | undefined;
  /** The matcher keeps its index of names for as long as it is given the same list. */
  private names: ItemNames[] | undefined;

  constructor(
    private readonly content: ClientContent,
    private readonly readStack: () => ScriptAction[][],
  ) {
    content.onChange('item', () => {
      this.names = undefined;
      this.forget();
    });
  }

  forget(): void {
    this.layers = undefined;
  }

  /** The best score wins, and of equal ones that of the higher layer. */
  best(sentence: string): ScriptMatch | undefined {
    this.layers ??= this.readStack().map((actions) => this.prepare(actions));
    let best: ScriptMatch | undefined;
    for (const layer of this.layers) {
      const match = layer.match(sentence);
      const action = layer.actions.find(({ name }) => name === match?.id);
      if (match && action && match.score > (best?.score ?? 0)) best = { ...match, action };
    }
    return best;
  }

  private prepare(actions: ScriptAction[]): Layer {
    const commands = actions.map(({ name, phrases }) => ({ id: name, phrases }));
    const takesItems = actions.some(({ phrases }) => /\{\s*item/i.test(phrases.join()));
    // A script may sell things that are not in Hotdrop's catalogue.
    const vocabulary = { items: takesItems ? this.itemNames() : [], isOpen: true };
    return { actions, match: createMatcher(commands, vocabulary) };
  }

  private itemNames(): ItemNames[] {
    const items = this.content.all('item');
    this.names ??= [...items].map(([key, { label }]) => ({ key, names: [label, key] }));
    return this.names;
  }
}
