import { DEFAULT_PACK_PROP, type PackPreview, PLACING_METRES } from '@hotdrop/core/packs';
import { distance, feetOf, type Position, rotate } from '@hotdrop/core/world';
import { type LocaleKey, t } from '../../shared/locale';
import type { Client } from '../client';
import { onOwnStop } from '../lifetime';
import { castRay } from '../targeting/aim';
import { ObjectModels } from '../world/object-models';
import { showHelp } from '../world/prompts';
import { positionOf } from '../world/sweep';
import { discard, extentOf, standGhost } from './objects';
import { request } from './requests';

const GHOST_OPACITY = 0.6;
const AHEAD = { x: 0, y: 1.2 };
const TURN_DEGREES = 15;
const DEADLINE_MS = 120_000;
// A probe that starts on a surface may miss it.
const PROBE_LIFT = 0.25;

type Key = { control: number; input: string; label: LocaleKey };

const KEYS = {
  place: { control: 51, input: 'INPUT_CONTEXT', label: 'packs.key.place' },
  serve: { control: 47, input: 'INPUT_DETONATE', label: 'packs.key.serve' },
  turn: { control: 44, input: 'INPUT_COVER', label: 'packs.key.turn' },
  cancel: { control: 73, input: 'INPUT_VEH_DUCK', label: 'packs.key.cancel' },
} satisfies Record<string, Key>;

// It shares a key with taking a serving.
const THROW_GRENADE = 58;
const DISABLED = [...Object.values(KEYS).map(({ control }) => control), THROW_GRENADE];

type Session = PackPreview & {
  heading: number;
  endsAt: number;
  help: string;
  ghost?: { handle: number; bottom: number };
};

function helpFor({ canServe }: PackPreview): string {
  const keys = Object.values(KEYS).filter((key) => canServe || key !== KEYS.serve);
  return keys.map(({ input, label }) => `~${input}~ ${t(label)}`).join('~n~');
}

/** The surface under what the player aims at or, if that is too far, just in front of them. */
function aimedSpot(ped: number): Position {
  const feet = feetOf(positionOf(ped));
  const { coords } = castRay();
  const step = rotate(AHEAD, GetEntityHeading(ped));
  const ahead = { ...feet, x: feet.x + step.x, y: feet.y + step.y };
  const spot = distance(coords, feet) <= PLACING_METRES ? coords : ahead;
  const [isFound, z] = GetGroundZFor_3dCoord(spot.x, spot.y, spot.z + PROBE_LIFT, false);
  return isFound && distance({ ...spot, z }, feet) <= PLACING_METRES ? { ...spot, z } : spot;
}

/** The ghost of a pack that follows the player's aim. The pack stays theirs until they confirm. */
export class Placing {
  private readonly models = new ObjectModels();
  private session: Session | undefined;

  constructor(private readonly client: Client) {
    onOwnStop(() => this.end());
  }

  start(preview: PackPreview): void {
    this.end();
    const [heading, endsAt] = [GetEntityHeading(PlayerPedId()), GetGameTimer() + DEADLINE_MS];
    this.session = { ...preview, heading, endsAt, help: helpFor(preview) };
    this.client.world.frames.set(this.runFrame, true);
  }

  private readonly runFrame = (): void => {
    const { session } = this;
    const ped = PlayerPedId();
    const isAble = this.client.own.state.characterId && !IsEntityDead(ped);
    if (!session || !isAble || GetGameTimer() > session.endsAt) {
      this.end();
      return;
    }
    // Which also keeps prompts from answering the same key.
    for (const control of DISABLED) DisableControlAction(0, control, true);
    const pressed = ({ control }: Key) => IsDisabledControlJustPressed(0, control);
    if (pressed(KEYS.turn)) session.heading = (session.heading + TURN_DEGREES) % 360;

    const position = aimedSpot(ped);
    this.showGhost(session, position);
    showHelp(session.help, '');

    if (pressed(KEYS.place)) request({ type: 'place', position, heading: session.heading });
    else if (pressed(KEYS.serve) && session.canServe) request({ type: 'serve' });
    else if (!pressed(KEYS.cancel)) return;
    this.end();
  };

  private showGhost(session: Session, base: Position): void {
    const { ghost, heading, prop } = session;
    if (ghost) {
      SetEntityCoordsNoOffset(
        ghost.handle,
        base.x,
        base.y,
        base.z - ghost.bottom,
        false,
        false,
        false,
      );
      SetEntityHeading(ghost.handle, heading);
      return;
    }
    const model = this.models.load(prop, DEFAULT_PACK_PROP);
    const handle = model && standGhost(model, base, heading, GHOST_OPACITY);
    if (model && handle) session.ghost = { handle, bottom: extentOf(model).bottom };
    this.models.releaseRest();
  }

  private end(): void {
    discard(this.session?.ghost?.handle ?? 0);
    this.session = undefined;
    this.models.releaseRest();
    this.client.world.frames.set(this.runFrame, false);
  }
}
