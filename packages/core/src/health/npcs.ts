import { isInBucket, type Npc, npcKind, SpatialIndex } from '../world';
import type { Content } from './content';
import type { Finding } from './finding';

/** Metres. Two peds closer than this stand in each other, unless they are on different floors. */
const BODY = { width: 0.6, height: 1.8 };

const distance = ({ position: a }: Npc, { position: b }: Npc) => Math.hypot(a.x - b.x, a.y - b.y);

function collide(a: Npc, b: Npc): boolean {
  const [first, second] = [a.position.z, b.position.z];
  // One without a height stands on the ground, which may be where the other is.
  const isLevel =
    first === undefined || second === undefined || Math.abs(first - second) < BODY.height;
  const meet = isInBucket(a, b.bucket) || isInBucket(b, a.bucket);
  return meet && isLevel && distance(a, b) < BODY.width;
}

/** Each names one that was there first, so a pile makes a finding for each NPC, not each pair. */
export function findStackedNpcs(content: Content): Finding[] {
  const standing = new SpatialIndex<Npc>();
  const findings: Finding[] = [];
  for (const [key, npc] of content.all(npcKind)) {
    if (!npc.enabled) continue;
    const { x, y } = npc.position;
    const around = (by: number) => ({ minX: x - by, minY: y - by, maxX: x + by, maxY: y + by });
    const other = standing.search(around(BODY.width)).find(({ value }) => collide(npc, value));
    if (!other) {
      standing.set(key, around(0), npc);
      continue;
    }
    const centimetres = Math.round(distance(npc, other.value) * 100);
    findings.push({
      id: `npcs:${key}:${other.key}`,
      check: 'npcs',
      severity: 'warning',
      document: content.titled({ kind: npcKind.name, key }),
      message: `Stands ${centimetres} cm from ${other.value.label}.`,
      related: [content.titled({ kind: npcKind.name, key: other.key })],
    });
  }
  return findings;
}
