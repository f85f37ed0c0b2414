import { type Inventory, playerInventoryId } from '@hotdrop/core/inventory';
import {
  type AgentRequests,
  CHUNK_CHARACTERS,
  chunkBySize,
  type JournalEntry,
} from '@hotdrop/core/protocol';
import type { Agent } from '../agent';
import { describeSetup } from '../bridges/setup';
import type { Gameplay } from '../gameplay';
import type { Connection } from './connection';

const OUTBOX_BATCH = { records: 1000, characters: CHUNK_CHARACTERS };

type Message = (done: () => void) => void;

/**
 * Tells the dashboard what has happened, one message at a time. Each is put together right after
 * a flush, so it describes only what is on disk.
 */
export class Reporter {
  private readonly queue: Message[] = [];
  private readonly changedCharacters: Set<string>;
  private readonly wanted = new Set<string>();
  private owesReceipt = true;
  private owesSetup = true;
  private lastSetup = '';
  private owesScriptItems = true;
  private owesGangLocations = true;
  private isBusy = false;

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: Gameplay,
    private readonly connection: Connection,
  ) {
    this.changedCharacters = new Set(agent.framework.online().map((each) => each.characterId));
    this.wake();
  }

  characterChanged(characterId: string): void {
    this.changedCharacters.add(characterId);
    this.wake();
  }

  receiptChanged(): void {
    this.owesReceipt = true;
    this.wake();
  }

  setupChanged(): void {
    this.owesSetup = true;
    this.wake();
  }

  gangLocationsChanged(): void {
    this.owesGangLocations = true;
    this.wake();
  }

  send<Name extends keyof AgentRequests>(name: Name, request: AgentRequests[Name]): void {
    this.enqueue(name, request);
    this.wake();
  }

  wake(): void {
    if (this.isBusy || !this.connection.isOpen) return;
    this.isBusy = true;
    this.agent.journal.afterFlush(() => this.sendNext());
  }

  private sendNext(): void {
    if (this.queue.length === 0 && this.connection.isOpen) this.gather();
    const message = this.queue.shift();
    this.isBusy = message !== undefined;
    message?.(() => {
      this.isBusy = false;
      this.wake();
    });
  }

  private enqueue<Name extends keyof AgentRequests>(
    name: Name,
    request: AgentRequests[Name],
  ): void {
    this.queue.push((done) => this.connection.ask(name, request, done));
  }

  private gather(): void {
    if (this.owesReceipt) this.enqueue('receipt', this.agent.releases.receipt());
    this.owesReceipt = false;
    if (this.owesSetup) this.gatherSetup();
    if (this.owesGangLocations) this.gatherGangLocations();
    if (this.changedCharacters.size > 0) this.gatherPresence();
    if (this.agent.journal.unacknowledged + this.wanted.size > 0) this.gatherJournal();
    else if (this.owesScriptItems) this.gatherScriptItems();
  }

  private gatherSetup(): void {
    this.owesSetup = false;
    const setup = describeSetup(this.agent);
    const text = JSON.stringify(setup);
    if (text !== this.lastSetup) this.enqueue('setup', setup);
    this.lastSetup = text;
  }

  private gatherGangLocations(): void {
    this.owesGangLocations = false;
    this.enqueue('gangLocations', { locations: this.gameplay.gangLocations.all() });
  }

  private readCopies(ids: Iterable<string>): Inventory[][] {
    return chunkBySize([...new Set(ids)].flatMap((id) => this.agent.inventory.copyOf(id) ?? []));
  }

  private gatherPresence(): void {
    const { framework } = this.agent;
    const changed = [...this.changedCharacters];
    this.changedCharacters.clear();
    const online = changed
      .flatMap((characterId) => framework.byCharacterId(characterId) ?? [])
      .map((each) => ({
        ...each,
        profile: framework.lastProfile(each.characterId),
        identifiers: getPlayerIdentifiers(each.source).filter((id) => !id.startsWith('ip:')),
      }));
    const offline = changed.filter((characterId) => !framework.byCharacterId(characterId));

    const [first = [], ...rest] = this.readCopies(changed.map(playerInventoryId));
    this.enqueue('presence', { online, offline, inventories: first });
    for (const inventories of rest) this.enqueueJournal([], inventories);
  }

  private gatherJournal(): void {
    const { journal } = this.agent;
    const { entries, upTo, isAll } = journal.readOutbox(OUTBOX_BATCH);
    const touched = entries.flatMap(({ ledger = [], left }) => [
      ...ledger.map((line) => line.inventoryId),
      ...(left ? [playerInventoryId(left.characterId)] : []),
    ]);
    const chunks = entries.length > 0 ? this.readCopies(touched) : [];
    // The entries go with the last chunk: once they are stored, nothing is sent for them again.
    for (const inventories of chunks) {
      this.enqueueJournal(inventories === chunks.at(-1) ? entries : [], inventories);
    }
    this.queue.push((done) => {
      journal.acknowledge(upTo, entries.at(-1));
      done();
    });
    if (isAll) this.gatherWanted();
  }

  /** Only behind all patches so far, so that the next one fits. */
  private gatherWanted(): void {
    const whole = [...this.wanted].flatMap((id) => this.agent.inventory.store.read(id) ?? []);
    this.wanted.clear();
    for (const chunk of whole.length > 0 ? chunkBySize(whole) : []) this.enqueueJournal([], chunk);
  }

  private enqueueJournal(entries: JournalEntry[], inventories: Inventory[]): void {
    this.queue.push((done) =>
      this.connection.ask('journal', { entries, inventories }, ({ wanted }) => {
        for (const id of wanted) this.wanted.add(id);
        done();
      }),
    );
  }

  private gatherScriptItems(): void {
    this.owesScriptItems = false;
    const all = this.agent.customItems.all();
    const pages = chunkBySize(all);
    for (const items of pages) {
      const allKeys = items === pages.at(-1) ? all.map(({ key }) => key) : undefined;
      this.enqueue('scriptItems', { items, allKeys });
    }
  }
}
