import { tokenize } from '../../lua';
import type { Value } from './value';

/** The local variables of one block. */
export class Scope {
  private readonly locals = new Map<string, Value>();

  constructor(private readonly outer: Scope | null = null) {}

  declare(name: string, value: Value): void {
    this.locals.set(name, value);
  }

  get(name: string): Value | undefined {
    return this.locals.get(name) ?? this.outer?.get(name);
  }

  variables(): Array<[string, Value]> {
    return [...this.locals];
  }

  /** The locals that a piece of Lua appears to use, and so could not do without elsewhere. */
  usedBy(source: string): string[] {
    if (this.locals.size === 0) return [];
    // The space stops a leading length operator from being taken for a `#!` line.
    const words = tokenize(` ${source}`).map(({ text }) => text);
    const isField = (at: number) =>
      ['.', ':'].includes(words[at - 1] ?? '') || words[at + 1] === '=';
    return words.filter((word, at) => this.locals.has(word) && !isField(at));
  }

  /** Answers false when no local has the name, which makes it a global. */
  assign(name: string, value: Value): boolean {
    if (!this.locals.has(name)) return this.outer?.assign(name, value) ?? false;
    this.locals.set(name, value);
    return true;
  }
}
