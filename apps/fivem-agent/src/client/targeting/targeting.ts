import { TARGETING_EXPORTS } from '../../shared/api/targeting';
import type { Client } from '../client';
import type { Npcs } from '../npcs/npcs';
import { registerClientExports } from '../scripts/exports';
import { followBackEnds } from './back-ends';
import { targetingExports } from './exports';
import { Eye } from './eye';
import { showOutlines } from './outlines';
import { PublishedTargets } from './published';
import { TargetRegistry } from './registry';
import { ScriptTargets } from './script-targets';

export function startTargeting(client: Client, { spawner }: Npcs): TargetRegistry {
  const { content, own, nui, world, provider } = client;
  const registry = new TargetRegistry();
  const published = new PublishedTargets(registry, content, own);
  const scripts = new ScriptTargets(registry);
  const eye = new Eye(registry, nui, world.frames);

  // The NPCs of scripts have numbers, and no options.
  spawner.onSpawn((id, ped) => typeof id === 'string' && published.setPed(id, ped));
  spawner.onDespawn((id) => typeof id === 'string' && published.setPed(id, undefined));

  registry.onChange(world.sweep.soon);
  world.sweep.add(() => {
    scripts.forgetDeletedEntities();
    eye.refresh();
  });
  followBackEnds(registry, eye, world.sweep);
  showOutlines(world, registry);
  registerClientExports(provider, TARGETING_EXPORTS, targetingExports(scripts, registry, own));
  return registry;
}
