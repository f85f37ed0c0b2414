import { playerInventoryId } from '@hotdrop/core/inventory';
import { packedKey } from '@hotdrop/core/packs';
import type { PlayEvents, PlayInput, PlayState } from '@hotdrop/core/protocol';
import type { SimulatedClient, SimulatedServer } from '@hotdrop/sim';
import { UserError } from '../../errors';
import type { Log } from '../../log';
import type { Terrain } from '../terrain';
import { Body } from './body';
import { changeCharacter } from './character';
import { AGENT, readCharacter, readMotion, readSurroundings } from './sight';

const FRAME_MS = 50;
const FRAMES_PER_SURVEY = 4;
// Long enough to reload the page.
const WAIT_FOR_DRIVER_MS = 10_000;

export type World = { game: SimulatedServer; serverId: string; terrain: Terrain; log: Log };

/** The browser that drives a player. */
export type Driver = {
  emit<Name extends keyof PlayEvents>(name: Name, ...args: Parameters<PlayEvents[Name]>): void;
};

/** One member's player, and whoever drives it at the moment. */
export class Seat {
  private driver: Driver | undefined;
  private readonly body: Body;
  private readonly timer = setInterval(() => this.frame(), FRAME_MS);
  private readonly sent = new Map<string, string>();
  private frames = 0;
  private framedAt = Date.now();
  private drivenAt = Date.now();

  constructor(
    private readonly world: World,
    readonly client: SimulatedClient,
    private readonly characterId: string,
  ) {
    this.body = new Body(client, world.terrain);
    client.nui(AGENT).listen((message) =>
      // After the script has also set the focus, so that a screen never shows without it.
      queueMicrotask(() => {
        this.sendChanges(readMotion(client));
        this.driver?.emit('page', message);
      }),
    );
  }

  attach(driver: Driver): void {
    const { client, characterId } = this;
    this.driver?.emit('left', 'You are playing in another tab.');
    this.driver = driver;
    this.body.letGo();
    this.sent.clear();
    const state = { ...readMotion(client), aim: this.body.aim, ...this.survey() };
    driver.emit('joined', { serverId: this.world.serverId, characterId }, state);
  }

  detach(driver: Driver): void {
    if (driver !== this.driver) return;
    this.driver = undefined;
    this.body.letGo();
  }

  leave(reason: string): void {
    clearInterval(this.timer);
    this.driver?.emit('left', reason);
    this.driver = undefined;
    if (this.client.connected && this.world.game.running) this.client.disconnect();
  }

  handle(driver: Driver, input: PlayInput): unknown {
    if (driver !== this.driver) throw new UserError('refused', 'You are not in the game.');
    const { body, client } = this;
    switch (input.type) {
      case 'steer':
        return body.steer(input, input.sprints);
      case 'walk':
        return body.walk(input.to);
      case 'jump':
        return body.jump(input.to);
      case 'aim':
        return body.aimAt(input.at, input.snap);
      case 'key':
        return body.setKey(input.key, input.down);
      case 'command':
        return client.executeCommand(input.text);
      case 'callback':
        return client.nui(AGENT).post(input.name, input.data);
      case 'use':
        // A script's use of a pack would skip the offer to put it down.
        if (packedKey(input.item)) return this.askToUse(input.item);
        return changeCharacter(this.world.game, client.id, input);
      default:
        return changeCharacter(this.world.game, client.id, input);
    }
  }

  /** As the inventory's screen does. */
  private askToUse(item: string): void {
    const { pockets } = readCharacter(this.world.game, this.client);
    const stackId = pockets.find(({ name }) => name === item)?.id;
    if (!stackId) throw new UserError('refused', `Your player holds no "${item}".`);
    const inventoryId = playerInventoryId(this.characterId);
    this.client.emitNet(`${AGENT}:inventory`, { type: 'use', inventoryId, stackId });
  }

  private frame(): void {
    const now = Date.now();
    if (this.driver) this.drivenAt = now;
    try {
      if (!this.client.connected) this.leave(this.client.kicked ?? 'The player left the game.');
      else if (now - this.drivenAt > WAIT_FOR_DRIVER_MS) this.leave('Nobody is playing.');
      else if (this.driver) this.advance((now - this.framedAt) / 1000);
    } catch (error) {
      this.world.log.error('Play failed', error);
      this.leave('Something went wrong. The console of Hotdrop has the cause.');
    }
    this.framedAt = now;
  }

  private advance(seconds: number): void {
    const { body, client } = this;
    body.advance(seconds);
    const isSurveying = ++this.frames % FRAMES_PER_SURVEY === 0;
    this.sendChanges({ ...readMotion(client), aim: body.aim, ...(isSurveying && this.survey()) });
    for (const text of client.notifications.splice(0)) this.driver?.emit('notification', text);
  }

  private survey() {
    return { ...readSurroundings(this.client), ...readCharacter(this.world.game, this.client) };
  }

  private sendChanges(state: Partial<PlayState>): void {
    const changes = Object.entries(state).filter(([part, value]) => {
      const [before, json] = [this.sent.get(part), JSON.stringify(value)];
      this.sent.set(part, json);
      return json !== before;
    });
    if (changes.length > 0) this.driver?.emit('changed', Object.fromEntries(changes));
  }
}
