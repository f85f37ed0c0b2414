import { resolve, setValue } from 'mingo/util';
import type { Json, JsonObject } from '../content/json';
import { clausesOf } from './conditions';
import type { Engine } from './engine';

type Picker = (list: Json[]) => number[];

const isUnder = (path: string, parent: string) => `${path}.`.startsWith(`${parent}.`);

/**
 * Turns `$`, `$[]` and `$[name]` in an update's paths into numbers. mingo would take two fields of
 * one element for a conflict, and allow only one condition on the list.
 */
export class Positions {
  private readonly pickers = new Map<string, Picker>();

  constructor(
    private readonly engine: Engine,
    private readonly query: JsonObject,
    private readonly arrayFilters: JsonObject[],
  ) {}

  expand(document: JsonObject, path: string): string[] {
    const names = path.split('.');
    if (names.includes('')) throw new Error(`"${path}" is not the path of a field`);
    const place = names.findIndex((name) => name.startsWith('$'));
    const marker = names[place];
    if (!marker) return [path];

    const listPath = names.slice(0, place).join('.');
    const list = resolve(document, listPath);
    if (!Array.isArray(list)) throw new Error(`"${path}" needs a list before its ${marker}`);
    const key = `${listPath}.${marker}`;
    const pick = this.pickers.get(key) ?? this.picker(listPath, marker);
    this.pickers.set(key, pick);
    return pick(list).flatMap((position) =>
      this.expand(document, [listPath, position, ...names.slice(place + 1)].join('.')),
    );
  }

  private picker(listPath: string, marker: string): Picker {
    if (marker === '$') return this.firstMatch(listPath);
    if (marker === '$[]') return (list) => [...list.keys()];
    const name = marker.slice(2, -1);
    const filter = this.arrayFilters.find((each) =>
      clausesOf(each).some(([path]) => isUnder(path, name)),
    );
    if (!filter) throw new Error(`"arrayFilters" has no filter for ${marker}`);
    const matches = this.engine.matcher(filter);
    return (list) => [...list.keys()].filter((position) => matches({ [name]: list[position] }));
  }

  private firstMatch(listPath: string): Picker {
    const clauses = clausesOf(this.query).filter(([path]) => isUnder(path, listPath));
    const tests = clauses.map(([path, test]) => this.engine.matcher({ [path]: test }));
    return (list) => {
      const position = list.findIndex((element) => {
        const alone = {};
        setValue(alone, listPath, [element]);
        return tests.length > 0 && tests.every((matches) => matches(alone));
      });
      if (position >= 0) return [position];
      throw new Error(`"${listPath}.$" needs a query that matches one element of ${listPath}`);
    };
  }
}
