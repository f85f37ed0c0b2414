import { hotdrop } from '../client/hotdrop';
import { config } from '../config/config';
import { EVENTS, POINT_ID } from '../shared/names';

/** The player's part, played when test/server.ts asks for it. */
const moves = {
  // Nobody presses keys in the sandbox, so this raises the event that E would.
  usePoint() {
    if (!hotdrop.HasPoint(POINT_ID)) throw new Error('the supply point should exist');
    emit('hotdrop:pointUsed', { id: POINT_ID });
  },
  cheat() {
    for (let sent = 0; sent < 5; sent++) emitNet(EVENTS.collect, config.item.name, 100);
  },
};

onNet('test:play', (move: keyof typeof moves) => {
  moves[move]();
  emitNet('test:done');
});

emitNet('test:done');
