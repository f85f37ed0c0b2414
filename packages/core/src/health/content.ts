import type { Change, DocumentRef } from '../content/document';
import type { JsonObject } from '../content/json';
import type { Kind } from '../content/kind';
import { parseKnownFields } from '../content/validate';
import { itemKind } from '../items/kind';
import type { Item } from '../items/schema';
import { deriveItem, findKind } from '../kinds';
import type { Titled } from './finding';

type Entry<Data = JsonObject> = [key: string, data: Data];

/** The documents of a kind. States share it until a change touches it. */
type Shelf = { stored: Map<string, JsonObject>; sorted?: Entry[] };

/** One state of all content. States that are made from each other parse a document once. */
export class Content {
  private constructor(
    private readonly byKind: Map<string, Shelf>,
    private readonly parsed: WeakMap<JsonObject, JsonObject | undefined>,
  ) {}

  static of(documents: readonly Change[]): Content {
    return new Content(new Map(), new WeakMap()).with(documents);
  }

  with(changes: readonly Change[]): Content {
    const byKind = new Map(this.byKind);
    for (const kind of new Set(changes.map((change) => change.kind))) {
      byKind.set(kind, { stored: new Map(byKind.get(kind)?.stored) });
    }
    for (const { kind, key, data } of changes) {
      if (data) byKind.get(kind)?.stored.set(key, data);
      else byKind.get(kind)?.stored.delete(key);
    }
    return new Content(byKind, this.parsed);
  }

  readonly stored = ({ kind, key }: DocumentRef) => this.byKind.get(kind)?.stored.get(key);

  readonly keysOf = (kind: string) => [...(this.byKind.get(kind)?.stored.keys() ?? [])];

  get<Data extends JsonObject>(kind: Kind<Data>, key: string): Data | undefined {
    const stored = this.byKind.get(kind.name)?.stored.get(key);
    if (!stored) return undefined;
    if (!this.parsed.has(stored)) {
      const result = parseKnownFields(kind, stored);
      this.parsed.set(stored, result.ok ? result.data : undefined);
    }
    return this.parsed.get(stored) as Data | undefined;
  }

  /** In the order of their keys, so that findings do not depend on the order of storage. */
  all<Data extends JsonObject>(kind: Kind<Data>): ReadonlyArray<Entry<Data>> {
    const shelf = this.byKind.get(kind.name);
    if (!shelf) return [];
    shelf.sorted ??= [...shelf.stored.keys()].sort().flatMap((key): Entry[] => {
      const data = this.get(kind, key);
      return data ? [[key, data]] : [];
    });
    return shelf.sorted as Array<Entry<Data>>;
  }

  /** Packs and cases too. */
  item(key: string): Item | undefined {
    return this.get(itemKind, key) ?? deriveItem(key, this.stored);
  }

  has(ref: DocumentRef): boolean {
    return Boolean(this.stored(ref) ?? (ref.kind === itemKind.name && this.item(ref.key)));
  }

  titled({ kind: name, key }: DocumentRef): Titled {
    const kind = findKind(name);
    const data = kind && this.get(kind, key);
    return { kind: name, key, title: data ? kind.title(data) : key };
  }
}
