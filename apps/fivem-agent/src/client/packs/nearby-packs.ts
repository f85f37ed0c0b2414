import { PACK_REACH_METRES, type PackMessage, type PackView } from '@hotdrop/core/packs';
import { distance, type Position } from '@hotdrop/core/world';
import { t } from '../../shared/locale';
import type { Client } from '../client';
import { onOwnStop } from '../lifetime';
import type { Option } from '../targeting/model';
import type { TargetRegistry } from '../targeting/registry';
import { ObjectModels } from '../world/object-models';
import { PackProp } from './pack-prop';
import type { PersonalSettings } from './personal-settings';
import { request } from './requests';

const TURNING = { withinMetres: 20, degreesPerMs: 0.03 };

type Sight = Extract<PackMessage, { type: 'sight' }>;

function optionsFor({ id, servings }: PackView, mayDebug: boolean): Option[] {
  const option = (type: 'use' | 'pickUp' | 'debug', label: string, icon: string): Option => ({
    label,
    icon: `fas fa-${icon}`,
    distance: PACK_REACH_METRES,
    isAllowed: () => true,
    select: () => request({ type, packId: id }),
  });
  return [
    option('use', t('packs.use', { count: servings }), 'hand'),
    option('pickUp', t('packs.pickUp'), 'box'),
    ...(mayDebug ? [option('debug', t('packs.debug'), 'bug')] : []),
  ];
}

/** The placed packs that the server says are near this player. */
export class NearbyPacks {
  private readonly packs = new Map<string, { view: PackView; prop: PackProp }>();
  private readonly models = new ObjectModels();
  private turning: PackProp[] = [];

  constructor(
    private readonly client: Client,
    private readonly registry: TargetRegistry,
    private readonly settings: PersonalSettings,
  ) {
    client.world.sweep.add((player) => this.update(player));
    onOwnStop(() => {
      for (const { prop } of this.packs.values()) prop.clear();
    });
  }

  apply({ put, removed, mayDebug }: Sight): void {
    for (const id of removed) {
      this.packs.get(id)?.prop.clear();
      this.packs.delete(id);
    }
    for (const view of put) {
      const options = optionsFor(view, mayDebug);
      const known = this.packs.get(view.id);
      if (known) known.prop.setOptions(options);
      else this.packs.set(view.id, { view, prop: new PackProp(view, this.registry, options) });
    }
    this.client.world.sweep.soon();
  }

  private update(player: Position): void {
    const { content, world } = this.client;
    const { showcase } = this.settings;
    const packs = [...this.packs.values()];
    // A box has to collide to be aimed at, but being frozen it would stop a car dead.
    const collides = packs.length > 0 && !IsPedInAnyVehicle(PlayerPedId(), false);
    for (const { view, prop } of packs) {
      const model = content.all('item').get(view.item)?.prop?.model;
      prop.update(this.models, showcase === 'basic' ? undefined : model, collides);
    }
    this.models.releaseRest();

    this.turning = (showcase === 'advanced' ? packs : [])
      .filter(({ view }) => distance(view.position, player) <= TURNING.withinMetres)
      .map(({ prop }) => prop)
      .filter(({ hasShowcase }) => hasShowcase);
    world.frames.set(this.turn, this.turning.length > 0);
  }

  private readonly turn = (): void => {
    const degrees = GetGameTimer() * TURNING.degreesPerMs;
    for (const prop of this.turning) prop.turnShowcase(degrees);
  };
}
