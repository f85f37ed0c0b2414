import { DEFAULT_PACK_PROP, type PackView } from '@hotdrop/core/packs';
import type { Position } from '@hotdrop/core/world';
import type { Option, Target } from '../targeting/model';
import type { TargetRegistry } from '../targeting/registry';
import { onGround } from '../world/ground';
import type { ObjectModels } from '../world/object-models';
import { discard, extentOf, stand, standGhost } from './objects';

const SHOWCASE = { opacity: 0.4, gapMetres: 0.05 };

/** One placed pack in the game: its box, the item above it, and its target options. */
export class PackProp {
  private box: { handle: number; top: Position; collides: boolean } | undefined;
  private showcase: { handle: number; name: string } | undefined;
  private target: Target | undefined;

  /** Where a pack lies never changes, so the first view's place serves for good. */
  constructor(
    private readonly view: PackView,
    private readonly registry: TargetRegistry,
    private options: Option[],
  ) {}

  get hasShowcase(): boolean {
    return this.showcase !== undefined;
  }

  setOptions(options: Option[]): void {
    this.options = options;
    this.offer();
  }

  /** What is still loading comes on a later call. */
  update(models: ObjectModels, showcase: string | undefined, collides: boolean): void {
    if (this.box && !DoesEntityExist(this.box.handle)) this.clear();
    if (!this.box) this.createBox(models);
    const { box } = this;
    if (!box) return;
    if (box.collides !== collides) SetEntityCollision(box.handle, collides, false);
    box.collides = collides;

    const isStale =
      this.showcase && (this.showcase.name !== showcase || !DoesEntityExist(this.showcase.handle));
    if (isStale) this.clearShowcase();
    if (this.showcase || !showcase) return;
    const model = models.load(showcase);
    const handle = model && standGhost(model, box.top, this.view.heading, SHOWCASE.opacity);
    if (handle) this.showcase = { handle, name: showcase };
  }

  turnShowcase(degrees: number): void {
    if (this.showcase) SetEntityHeading(this.showcase.handle, (this.view.heading + degrees) % 360);
  }

  clear(): void {
    const handle = this.box?.handle ?? 0;
    this.box = undefined;
    this.offer();
    discard(handle);
    this.clearShowcase();
  }

  private createBox(models: ObjectModels): void {
    const { position, heading, prop, snaps } = this.view;
    const { z } = position;
    const base = snaps || z === undefined ? onGround(position) : { ...position, z };
    const model = base && models.load(prop, DEFAULT_PACK_PROP);
    const handle = base && model && stand(model, base, heading);
    if (!base || !model || !handle) return;
    const { bottom, top } = extentOf(model);
    const height = top - bottom + SHOWCASE.gapMetres;
    this.box = { handle, top: { ...base, z: base.z + height }, collides: true };
    this.offer();
  }

  private clearShowcase(): void {
    discard(this.showcase?.handle ?? 0);
    this.showcase = undefined;
  }

  private offer(): void {
    this.registry.remove(this.target);
    this.target = this.box && {
      scope: { on: 'handle', id: this.box.handle },
      options: this.options,
    };
    if (this.target) this.registry.add(this.target);
  }
}
