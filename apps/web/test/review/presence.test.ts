import { BROWSER_NAMESPACE } from '@hotdrop/core/protocol';
import { expect, test } from 'vitest';
import { ownedDashboard } from '../support/dashboard';
import { dial } from '../support/sockets';

const GEM = { kind: 'item', key: 'gem', isEditing: false };

test('presence shows colleagues once each, until the socket ends', async () => {
  const dashboard = await ownedDashboard();
  const colleague = await dashboard.addMember('viewer');
  async function page({ cookie }) {
    const { socket } = await dial(dashboard.url + BROWSER_NAMESPACE, { extraHeaders: { cookie } });
    let present = null;
    socket.on('present', (colleagues) => {
      present = colleagues;
    });
    return { socket, sees: (expected) => expect.poll(() => present).toEqual(expected) };
  }
  const [first, second, theirs] = await Promise.all([dashboard, dashboard, colleague].map(page));

  first.socket.emit('open', { ...GEM, isEditing: true });
  second.socket.emit('open', GEM);
  theirs.socket.emit('open', GEM);
  await theirs.sees([{ ...GEM, isEditing: true, name: 'owner' }]);
  await first.sees([{ ...GEM, name: 'viewer' }]);

  first.socket.disconnect();
  await theirs.sees([{ ...GEM, name: 'owner' }]);
  second.socket.emit('open', null);
  await theirs.sees([]);
  theirs.socket.emit('open', 'not a document');
  await second.sees([]);
});
