import type { ClientMachine } from '../client/machine';
import type { ServerMachine } from '../server/machine';
import { aimingNatives } from './client/aiming';
import { clientEntityNatives } from './client/entities';
import { handlingNatives } from './client/handling';
import { hudNatives } from './client/hud';
import { keyNatives } from './client/keys';
import { nuiNatives } from './client/nui';
import { pedNatives } from './client/peds';
import { localPlayerNatives } from './client/player';
import { screenNatives } from './client/screen';
import { streamingNatives } from './client/streaming';
import { targetingNatives } from './client/targeting';
import { weaponNatives } from './client/weapons';
import type { NativeTable } from './define';
import { serverEntityNatives } from './server/entities';
import { hostNatives } from './server/host';
import { httpNatives } from './server/http';
import { playerNatives } from './server/players';
import { consoleNatives } from './shared/console';
import { entityNatives } from './shared/entities';
import { kvpNatives } from './shared/kvp';
import { resourceNatives } from './shared/resources';
import { stateBagNatives } from './shared/state-bags';
import { vehicleNatives } from './shared/vehicles';

const sharedNatives = {
  ...resourceNatives,
  ...consoleNatives,
  ...kvpNatives,
  ...stateBagNatives,
  ...entityNatives,
  ...vehicleNatives,
};

export const serverNatives: NativeTable<ServerMachine> = {
  ...sharedNatives,
  ...hostNatives,
  ...httpNatives,
  ...playerNatives,
  ...serverEntityNatives,
};

export const clientNatives: NativeTable<ClientMachine> = {
  ...sharedNatives,
  ...localPlayerNatives,
  ...streamingNatives,
  ...clientEntityNatives,
  ...pedNatives,
  ...weaponNatives,
  ...handlingNatives,
  ...hudNatives,
  ...keyNatives,
  ...aimingNatives,
  ...targetingNatives,
  ...screenNatives,
  ...nuiNatives,
};
