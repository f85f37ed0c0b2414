import { excerpt } from '../report';

const KEYS_NAMED = 5;

/** One warning for each problem, however many documents have it. */
export class ExportWarnings {
  private readonly keysByProblem = new Map<string, string[]>();

  add(problem: string, key: string): void {
    const keys = this.keysByProblem.get(problem) ?? [];
    this.keysByProblem.set(problem, keys);
    if (keys.at(-1) !== key) keys.push(key);
  }

  list(): string[] {
    return [...this.keysByProblem].map(([problem, keys]) => {
      const named = keys.slice(0, KEYS_NAMED).map(excerpt).join(', ');
      const more = keys.length - KEYS_NAMED;
      return `${problem}: ${named}${more > 0 ? ` and ${more.toLocaleString('en')} more` : ''}.`;
    });
  }
}
