import { handOver } from '../../shared/hand-over';

const COLOUR_CODES = /\^\d/g;

function serverName(): string {
  const name = GetConvar('sv_projectName', '') || GetConvar('sv_hostname', '');
  return name.replace(COLOUR_CODES, '').trim();
}

handOver((player) => ({
  hotdropArrival: {
    server: serverName(),
    player,
    players: getPlayers().length,
    slots: GetConvarInt('sv_maxClients', 0),
  },
}));
