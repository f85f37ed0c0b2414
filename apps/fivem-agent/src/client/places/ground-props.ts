import type { GroundView } from '@hotdrop/core/inventory';
import { DEFAULT_GROUND_MODEL } from '../../shared/ground';
import { onOwnStop } from '../lifetime';
import { ObjectModels } from '../world/object-models';

type Prop = { handle: number; looks: string };

const looksOf = ({ model, position, heading, snaps }: GroundView) =>
  JSON.stringify([model, position, heading, snaps]);

/** The objects that stand for items on the ground. They are local, so they cost no sync. */
export class GroundProps {
  private readonly props = new Map<string, Prop>();
  private readonly models = new ObjectModels();

  constructor() {
    onOwnStop(() => this.show([]));
  }

  /** Makes these the props that exist. One whose model is still loading comes on a later call. */
  show(views: GroundView[]): void {
    const wanted = new Map(views.map((view) => [view.id, looksOf(view)]));
    for (const [id, { handle, looks }] of this.props) {
      const exists = DoesEntityExist(handle);
      if (exists && wanted.get(id) === looks) continue;
      if (exists) DeleteEntity(handle);
      this.props.delete(id);
    }

    for (const view of views.filter(({ id }) => !this.props.has(id))) {
      const model = this.models.load(view.model, DEFAULT_GROUND_MODEL);
      if (model !== undefined) this.create(view, model);
    }
    this.models.releaseRest();
  }

  private create(view: GroundView, model: number): void {
    const { x, y, z } = view.position;
    const handle = CreateObjectNoOffset(model, x, y, z, false, false, false);
    if (!handle) return;
    SetEntityHeading(handle, view.heading);
    if (view.snaps) PlaceObjectOnGroundProperly(handle);
    FreezeEntityPosition(handle, true);
    // A frozen object that collides would stop a car dead.
    SetEntityCollision(handle, false, false);
    this.props.set(view.id, { handle, looks: looksOf(view) });
  }
}
