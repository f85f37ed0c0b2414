import type { Position } from '@hotdrop/core/world';
import { modelHash } from '../../shared/model-hash';
import type { ClientNpc } from './registry';

const CIVILIAN_PED_TYPE = 4;
const AUTO_SCENARIO_RANGE = 2.5;
const IDLE_FOREVER = -1;
const SCENARIO_RETRY_MS = 3000;
const LOOK = { forever: -1, whileNotInView: 2048, highPriority: 3 };

export const hashOf = (name: string | number) =>
  (typeof name === 'string' ? modelHash(name) : name) | 0;

const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

function dress(ped: number, skin: ClientNpc['skin']): void {
  if (!skin) {
    SetPedRandomComponentVariation(ped, 0);
    SetPedRandomProps(ped);
    return;
  }
  // What the skin leaves out has to look the same for everyone too.
  SetPedDefaultComponentVariation(ped);
  ClearAllPedProps(ped);
  for (const { component, drawable, texture, palette } of skin.components) {
    SetPedComponentVariation(ped, component, drawable, texture, palette);
  }
  for (const { anchor, drawable, texture } of skin.props) {
    if (drawable < 0) ClearPedProp(ped, anchor);
    else SetPedPropIndex(ped, anchor, drawable, texture, true);
  }
}

/** A local ped, which no other client sees: networked ones would multiply with each player. */
export class NpcPed {
  private posedAt = 0;
  private hasLeftScenario = false;

  private constructor(
    readonly handle: number,
    public npc: ClientNpc,
    public position: Position,
  ) {
    FreezeEntityPosition(handle, true);
    SetEntityInvincible(handle, true);
    SetPedCanRagdoll(handle, false);
    SetBlockingOfNonTemporaryEvents(handle, true);
    dress(handle, npc.skin);
    this.arm();
    this.pose();
  }

  /** Undefined while the game's pool of peds is full. */
  static create(npc: ClientNpc, position: Position): NpcPed | undefined {
    const { x, y, z } = position;
    const model = hashOf(npc.model);
    const handle = CreatePed(CIVILIAN_PED_TYPE, model, x, y, z, npc.heading, false, false);
    return handle ? new NpcPed(handle, npc, position) : undefined;
  }

  /** Clean-up scripts delete and kill peds that they do not own. */
  get isLost(): boolean {
    return !DoesEntityExist(this.handle) || Boolean(IsEntityDead(this.handle));
  }

  /** Changes only what differs, so an edit neither interrupts it nor rolls another random look. */
  update(npc: ClientNpc, position: Position): void {
    const { handle, npc: before } = this;
    const hasMoved = differ(position, this.position) || npc.heading !== before.heading;
    this.npc = npc;
    this.position = position;
    if (npc !== before && differ(npc.skin, before.skin)) dress(handle, npc.skin);
    if (npc.weapon !== before.weapon) this.arm();

    if (hasMoved || npc.scenario !== before.scenario) {
      // A scenario holds its ped in place, and may have taken it elsewhere.
      ClearPedTasksImmediately(handle);
      SetEntityCoords(handle, position.x, position.y, position.z, false, false, false, false);
      SetEntityHeading(handle, npc.heading);
      this.pose();
    } else if (npc.scenario && !this.hasLeftScenario && !IsPedUsingAnyScenario(handle)) {
      // The map's scenario points stream in later than the ped may.
      if (GetGameTimer() - this.posedAt > SCENARIO_RETRY_MS) this.pose();
    }
  }

  say(line: string | undefined): void {
    if (line) PlayPedAmbientSpeechNative(this.handle, line, 'SPEECH_PARAMS_FORCE');
  }

  /** It just stands from now on, until it is moved or gets another scenario. */
  leaveScenario(): void {
    if (this.hasLeftScenario) return;
    this.hasLeftScenario = true;
    ClearPedTasks(this.handle);
    this.watchPlayer();
  }

  delete(): void {
    if (!DoesEntityExist(this.handle)) return;
    SetEntityAsMissionEntity(this.handle, true, true);
    DeleteEntity(this.handle);
  }

  private arm(): void {
    const { weapon } = this.npc;
    RemoveAllPedWeapons(this.handle, true);
    if (weapon) GiveWeaponToPed(this.handle, hashOf(weapon), 1, false, true);
  }

  private pose(): void {
    const { handle, npc } = this;
    const { x, y, z } = this.position;
    this.posedAt = GetGameTimer();
    this.hasLeftScenario = false;
    if (npc.scenario === 'AUTO') {
      TaskUseNearestScenarioToCoordWarp(handle, x, y, z, AUTO_SCENARIO_RANGE, IDLE_FOREVER);
    } else if (npc.scenario) TaskStartScenarioInPlace(handle, npc.scenario, IDLE_FOREVER, false);
    this.watchPlayer();
  }

  private watchPlayer(): void {
    const { forever, whileNotInView, highPriority } = LOOK;
    TaskLookAtEntity(this.handle, PlayerPedId(), forever, whileNotInView, highPriority);
  }
}
