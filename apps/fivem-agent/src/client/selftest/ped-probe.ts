import { distance, feetOf, type Position, rotate } from '@hotdrop/core/world';
import type { ProbeAnswer } from '../../shared/selftest';
import { waitUntil } from '../effects/waiting';
import { onOwnStop } from '../lifetime';
import { type ModelState, PedModels } from '../npcs/models';
import { hashOf, NpcPed } from '../npcs/ped';
import type { ClientNpc } from '../npcs/registry';
import { onGround } from '../world/ground';
import { positionOf } from '../world/sweep';

const MODEL = 's_m_y_doorman_01';
const AHEAD = { x: 0, y: 2 };
// Long enough for a script that deletes peds on sight to do so.
const STAY_MS = 250;
// The game lifts a ped by a metre.
const TOLERANCE_METRES = 3;

function npcBeforePlayer(): ClientNpc & { position: Position } {
  const player = PlayerPedId();
  const [feet, facing] = [feetOf(positionOf(player)), GetEntityHeading(player)];
  const step = rotate(AHEAD, facing);
  const spot = { x: feet.x + step.x, y: feet.y + step.y, z: feet.z };
  const position = onGround(spot) ?? spot;
  const heading = (facing + 180) % 360;
  return {
    model: MODEL,
    position,
    heading,
    scenario: '',
    enabled: true,
    bucket: 0,
    options: [],
    revision: 0,
  };
}

/** Puts a ped before the player for a moment, with the code that NPCs use. */
export class PedProbe {
  private readonly cleanUps = new Set<() => void>();

  constructor() {
    onOwnStop(() => {
      for (const cleanUp of this.cleanUps) cleanUp();
    });
  }

  async run(patienceMs: number): Promise<ProbeAnswer> {
    const models = new PedModels();
    let ped: NpcPed | undefined;
    const cleanUp = () => {
      this.cleanUps.delete(cleanUp);
      ped?.delete();
      models.releaseAll();
    };
    this.cleanUps.add(cleanUp);

    try {
      const modelState = (): ModelState => models.need(hashOf(MODEL));
      await waitUntil(() => modelState() !== 'loading', patienceMs);
      if (modelState() === 'unknown') return { problem: 'unknownModel' };
      if (modelState() !== 'loaded') return { problem: 'slowModel' };
      const npc = npcBeforePlayer();
      ped = NpcPed.create(npc, npc.position);
      return ped ? await watch(ped) : { problem: 'noRoom' };
    } finally {
      cleanUp();
    }
  }
}

async function watch(ped: NpcPed): Promise<ProbeAnswer> {
  // A frozen ped that collides would stop the player's car dead.
  SetEntityCollision(ped.handle, false, false);
  if (await waitUntil(() => ped.isLost, STAY_MS)) return { problem: 'pedLost' };
  const position = positionOf(ped.handle);
  if (distance(position, ped.position) > TOLERANCE_METRES) return { problem: 'pedMisplaced' };
  ped.delete();
  const hasGone = await waitUntil(() => !DoesEntityExist(ped.handle), STAY_MS);
  return hasGone ? { position } : { problem: 'pedStays' };
}
