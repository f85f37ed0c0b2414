import { randomBytes } from 'node:crypto';
import { PLAY_NAMESPACE } from '@hotdrop/core/protocol';
import { TEST_DATABASE_URL } from '@hotdrop/db/testing';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  clientFor,
  failureOf,
  freshDashboard,
  ownedDashboard,
  PASSWORD,
  postAuth,
  signIn,
} from '../support/dashboard';
import { WATER } from '../support/game';
import { exportFile, upload } from '../support/importing';
import { dialAsAgent } from '../support/sockets';
import { balancedServer, browser, cutConnections, joinDashboard, spawnDashboard } from './support';

const water = (count) => ({ item: 'water', count });
const logOf = ({ logLines }) => logLines.join('\n');
const CHORES = 'now does the scheduled work';
const SANDBOX = 'runs the sandbox';

describe.skipIf(!TEST_DATABASE_URL)('several processes (needs HOTDROP_TEST_DATABASE_URL)', () => {
  test('one publishes to, commands, asks and drops an agent that another holds', async () => {
    const first = await ownedDashboard();
    const holder = await joinDashboard(first);
    const server = await balancedServer(first.api, holder);
    await server.joinKnown('a');

    await first.publish('item', 'water', WATER);
    await server.live();
    await (await server.command('give', 'a', water(2))).reaches('done');
    expect(server.count('a', 'water')).toBe(2);
    const { players } = await first.app().agents.channelTo(server.id).ask('whereabouts', {});
    expect(players).toMatchObject([{ characterId: 'a' }]);

    const late = await joinDashboard(first);
    expect(await (await fetch(`${late.url}/api/health`)).json()).toMatchObject({
      serversConnected: 1,
    });
    expect((await server.player('a')).character.source).not.toBeNull();
    expect(await dialAsAgent(late.url, server.token)).toEqual({ refused: 'token_in_use' });
    await expect
      .poll(async () => (await first.api.servers.list.query()).refusals)
      .toMatchObject([{ code: 'token_in_use', serverId: server.id }]);
    expect([first, holder, late].filter((each) => logOf(each).includes(CHORES))).toEqual([first]);

    await first.api.servers.rotateToken.mutate({ id: server.id, address: first.url });
    await expect.poll(server.consoleText).toContain('token was replaced');
    await expect.poll(() => late.app().agents.connectedCount).toBe(0);
  });

  test('a command that is in flight when its holder is killed runs once', async () => {
    const survivor = await ownedDashboard();
    await survivor.publish('item', 'water', WATER);
    await survivor.stop();
    const holder = await spawnDashboard(survivor);
    await expect.poll(holder.output).toContain(CHORES);
    survivor.logLines.length = 0;
    await survivor.start();
    const server = await balancedServer(survivor.api, holder);
    await server.joinKnown('a');

    server.network.losesAnswers = true;
    const give = await server.command('give', 'a', water(3));
    await expect.poll(() => server.count('a', 'water')).toBe(3);
    const question = survivor.app().agents.channelTo(server.id).ask('ping', {}).catch(String);
    expect(logOf(survivor)).not.toContain(CHORES);
    server.network.down = true;
    await holder.kill();

    expect(await question).toContain('has stopped');
    await expect.poll(async () => (await server.player('a')).character.source).toBeNull();
    expect(survivor.app().agents.isConnected(server.id)).toBe(false);
    expect(logOf(survivor)).toContain(CHORES);
    expect((await give.read()).state).toBe('sent');

    server.dials(survivor);
    Object.assign(server.network, { down: false, losesAnswers: false });
    await give.reaches('done');
    await expect.poll(() => server.ledger('a')).toMatchObject([{ delta: 3 }]);
    expect(server.count('a', 'water')).toBe(3);
  });

  test('lost notifications and lost sessions heal by themselves', async () => {
    const first = await ownedDashboard();
    await first.publish('item', 'water', WATER);
    const holder = await joinDashboard(first);
    const server = await balancedServer(first.api, holder);
    await server.joinKnown('a');

    expect(await cutConnections(first, 'listeners')).toBe(2);
    await (await server.command('give', 'a', water(1))).reaches('done');

    server.dials(first);
    expect(await cutConnections(first, 'sessions')).toBe(2);
    await expect.poll(server.consoleText).toContain('lost its database');
    await (await server.command('give', 'a', water(1))).reaches('done');
    expect(server.count('a', 'water')).toBe(2);
    expect(logOf(first)).toContain('"Main" connected');
  });

  test('staff see one dashboard, whichever process answers', async () => {
    const first = await freshDashboard();
    const second = await joinDashboard(first);
    const owner = { username: 'owner', password: PASSWORD, starterContent: false, sandbox: false };
    const create = (code) => second.api.session.createOwner.mutate({ ...owner, code });
    expect((await failureOf(create('AAAA-AAAA-AAAA'))).message).toContain('not the code');
    await create(first.app().setup.code);
    expect((await clientFor(first.url).session.current.query()).needsOwner).toBe(false);

    const { api, cookie } = await signIn(first.url, 'owner');
    const { id } = await api.team.add.mutate({
      username: 'editor',
      password: PASSWORD,
      role: 'editor',
    });
    const editor = await signIn(second.url, 'editor');
    const ownerPage = await browser(first, cookie);
    const editorPage = await browser(second, editor.cookie);
    await ownerPage.socket.emitWithAck('follow', 'world');
    second.app().changes.announce('world');
    await expect.poll(() => ownerPage.changed).toEqual(['world']);

    const document = { kind: 'item', key: 'water', isEditing: true };
    editorPage.socket.emit('open', document);
    await expect.poll(() => ownerPage.present).toEqual([{ ...document, name: 'editor' }]);
    await api.team.setRole.mutate({ id, role: 'viewer' });
    await expect.poll(() => editorPage.socket.connected).toBe(false);
    await expect.poll(() => ownerPage.present).toEqual([]);
    await postAuth(second.url, 'sign-out', {}, { cookie, origin: second.url });
    await expect.poll(() => ownerPage.socket.connected).toBe(false);
  });

  test('an import and an export go on through any process', async () => {
    const first = await ownedDashboard();
    const second = await joinDashboard(first);
    const rows = Array.from({ length: 3 }, (_, index) => `item_${index},Item ${index},1`);
    const csv = ['name,label,weight', ...rows].join('\n');
    // The list comes last, so it is only read if the parts before it arrive whole and in order.
    const files = { 'padding.bin': randomBytes(1_200_000), 'items.csv': csv };
    const id = await upload({ ...first, url: second.url }, files);

    const late = await joinDashboard(first);
    const options = { without: ['padding.bin'] };
    const { fingerprint } = await second.api.imports.preview.mutate({ id, options });
    await late.api.imports.confirm.mutate({ id, options, fingerprint, publish: true });
    expect((await first.current('item', 'item_2')).version).toBe(1);

    const relayed = await exportFile({ ...first, url: second.url }, { format: 'hotdrop' });
    const direct = await fetch(first.url + relayed.url, { headers: { cookie: first.cookie } });
    expect(relayed.bytes).toEqual(Buffer.from(await direct.arrayBuffer()));
    expect(relayed.count).toBe(3);
  });

  test('the sandbox runs in one process, and moves when that stops', async () => {
    const first = await ownedDashboard();
    const { id } = await first.api.servers.addSandbox.mutate();
    const second = await joinDashboard(first);
    await expect.poll(() => second.app().agents.isConnected(id)).toBe(true);
    expect(second.app().sandbox.game).toBeUndefined();

    const extraHeaders = { cookie: first.cookie };
    const play = io(second.url + PLAY_NAMESPACE, { transports: ['websocket'], extraHeaders });
    onTestFinished(() => void play.disconnect());
    expect(await new Promise((resolve) => play.on('left', resolve))).toContain('another dashboard');

    await first.stop();
    await expect.poll(() => logOf(second)).toContain(SANDBOX);
    await first.start();
    await first.api.servers.remove.mutate({ id });
    await expect.poll(() => second.app().sandbox.game).toBeUndefined();
  });
});
