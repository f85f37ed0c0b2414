import { type JsonObject, parseDocumentId } from '@hotdrop/core/content';
import type { GangLocationTypeView } from '@hotdrop/core/gangs';
import type { HandlingView } from '@hotdrop/core/handling';
import type { LayoutView } from '@hotdrop/core/inventory';
import type { ItemView } from '@hotdrop/core/items';
import type { Opener, RadialView } from '@hotdrop/core/menus';
import type { Theme } from '@hotdrop/core/theme';
import type { VoiceView } from '@hotdrop/core/voice';
import type {
  NpcView,
  PointType,
  PointView,
  TargetView,
  Trait,
  ZoneView,
} from '@hotdrop/core/world';

type Views = {
  item: ItemView;
  slotLayout: LayoutView;
  npc: NpcView;
  /** By NPC, for those with traits. */
  traitSeed: { seed: string };
  trait: Trait;
  zone: ZoneView;
  target: TargetView;
  point: PointView;
  pointType: PointType;
  gangLocationType: GangLocationTypeView;
  handling: HandlingView;
  menu: Opener;
  radial: RadialView;
  form: Opener;
  theme: Theme;
  voice: VoiceView;
  /** By network id. */
  networkObject: { inventoryId: string };
  qbItem: JsonObject;
  oxItem: { sources: Record<string, string>; imageHash?: string };
};

/** The client's copy of what it may see. A release becomes visible all at once. */
export class ClientContent {
  private readonly kinds = new Map<string, Map<string, JsonObject>>();
  private readonly arriving = new Map<string, JsonObject | null>();
  private readonly listeners: Array<{ kind: string; listener: (key: string) => void }> = [];

  all<Kind extends keyof Views>(kind: Kind): ReadonlyMap<string, Views[Kind]> {
    // The server checked each document against its kind's schema.
    return this.documentsOf(kind) as Map<string, Views[Kind]>;
  }

  onChange(kind: keyof Views, listener: (key: string) => void): void {
    this.listeners.push({ kind, listener });
  }

  stage(id: string, view: JsonObject | null): void {
    this.arriving.set(id, view);
  }

  stagePatch(id: string, fields: JsonObject): void {
    const { kind, key } = parseDocumentId(id);
    const patched = Object.entries({ ...this.documentsOf(kind).get(key), ...fields });
    this.stage(id, Object.fromEntries(patched.filter(([, value]) => value !== null)));
  }

  switchOver(): void {
    const changes = [...this.arriving].map(([id, view]) => ({ ...parseDocumentId(id), view }));
    this.arriving.clear();
    for (const { kind, key, view } of changes) {
      if (view) this.documentsOf(kind).set(key, view);
      else this.documentsOf(kind).delete(key);
    }
    for (const { kind, listener } of this.listeners) {
      for (const change of changes) if (change.kind === kind) listener(change.key);
    }
  }

  private documentsOf(kind: string): Map<string, JsonObject> {
    const documents = this.kinds.get(kind) ?? new Map();
    this.kinds.set(kind, documents);
    return documents;
  }
}
