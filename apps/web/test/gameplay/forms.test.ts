import { DAY_MS } from '@hotdrop/core/time';
import { expect, test } from 'vitest';
import { pruneSubmissions } from '../../src/server/submissions/deleting';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { fed } from '../support/feed';
import { liveSetup } from '../support/game';
import { addServer, customMember } from '../team/support';
import { charge, forging, give, published } from './support';

const submit = (answers, button = 0) => ({ type: 'submit', button, answers });

const COUNT = {
  type: 'number',
  name: 'count',
  label: 'Bottles',
  min: 1,
  max: 20,
  multiplies: true,
};
const NOTE = { type: 'text', name: 'note', label: 'Note' };
const order = (price, inputs = [COUNT, NOTE]) => ({
  inputs,
  buttons: [{ label: 'Order', actions: [charge(price), give('water')] }],
});

const LISTENER = `
AddEventHandler('hotdrop:formSubmitted', function(player, form, answers, button)
  print(('heard %d %s %d %s'):format(player, form, answers.count, button))
end)`;

test('a submission is checked, paid for and kept once, whatever is down', async () => {
  const world = await liveSetup();
  const { server, dashboard, api } = world;
  const player = await server.joinKnown('a');
  const { screen, send, ask } = forging(player);
  const holding = () => [server.count('a', 'water'), server.call('GetMoney', player.id, 'cash')];
  const kept = async () => (await api.submissions.list.query({})).rows;
  async function open(key) {
    const before = screen()?.opening;
    expect(server.call('OpenPublishedForm', player.id, key)).toBe(true);
    await expect.poll(() => (screen()?.opening ?? before) !== before, { interval: 5 }).toBe(true);
  }
  server.call('AddMoney', player.id, 'cash', 100);
  await server.runLua('listener', LISTENER);
  await published(world, 'form', 'order', order(5));

  await open('order');
  expect(await ask(submit({ count: 21 }))).toBe('Bottles: Enter 20 or less.');
  expect(await ask(submit('nonsense'))).toBe('Bottles: This is required.');
  expect(await ask(submit({ count: 1 }, 1))).toBe('That is no longer there.');

  const before = screen();
  await published(world, 'form', 'order', order(10, [COUNT, { ...NOTE, label: 'Remark' }]));
  await expect.poll(() => screen().view.form.inputs[1].label).toBe('Remark');
  expect(screen().opening).toBe(before.opening);
  expect(await ask(submit({ count: 1 }), before.id)).toBe('That is no longer there.');
  expect(await ask(submit({ count: 11 }))).toMatch(/110/);
  expect(holding()).toEqual([0, 100]);

  await dashboard.stop();
  const { id } = screen();
  send(submit({ count: 3, note: ' Cold ', extra: 'dropped' }), id);
  send(submit({ count: 3 }), id);
  await expect.poll(screen).toBe(null);
  expect(holding()).toEqual([3, 70]);
  expect(server.consoleText().match(/heard.*/g)).toEqual([`heard ${player.id} order 3 Order`]);
  await server.game.close();
  await dashboard.start();
  await server.boot();
  await expect.poll(kept).toMatchObject([
    {
      form: 'order',
      characterId: 'a',
      button: 'Order',
      answers: [
        { label: 'Bottles', value: 3 },
        { label: 'Remark', value: 'Cold' },
      ],
    },
  ]);
  expect(fed(player, 'notice')).toHaveLength(1);
});

test('only forms that keep submissions do, within a size and a rate', async () => {
  const world = await liveSetup();
  const { server, api } = world;
  const player = await server.joinKnown('a');
  const { screen, ask } = forging(player);
  const names = [...'abcdef'];
  const inputs = names.map((name) => ({ type: 'textarea', name, label: name, maxLength: 4000 }));
  const again = (form) => [{ label: 'Send', actions: [{ type: 'openForm', form }] }];
  await published(world, 'form', 'diary', { inputs, buttons: again('diary') });
  await published(world, 'form', 'unkept', { keepsSubmissions: false, buttons: again('diary') });

  server.call('OpenPublishedForm', player.id, 'unkept');
  await expect.poll(screen).toBeTruthy();
  async function sendAndReopen() {
    const { opening } = screen();
    player.emitNet('hotdrop:screen', screen().id, submit({}));
    await expect.poll(() => screen()?.opening ?? 0, { interval: 10 }).toBeGreaterThan(opening);
  }
  await sendAndReopen();
  const essays = Object.fromEntries(names.map((name) => [name, 'x'.repeat(4000)]));
  expect(await ask(submit(essays))).toMatch(/too long together/);
  for (let sent = 0; sent < 10; sent++) await sendAndReopen();
  expect(await ask(submit({}))).toMatch(/Try again/);
  await expect.poll(async () => (await api.submissions.list.query({})).total).toBe(10);
  expect(await api.submissions.forms.query()).toEqual([{ key: 'diary', label: 'diary' }]);
});

test('staff search, download, delete and prune within their limits', async () => {
  const dashboard = await ownedDashboard();
  const { api, url } = dashboard;
  const [main, other] = [await addServer(dashboard, 'Main'), await addServer(dashboard, 'Other')];
  const now = Date.UTC(2030, 0, 31);
  const sent = (serverId, characterId, daysAgo, ...answers) => ({
    serverId,
    characterId,
    characterName: `Player ${characterId}`,
    at: now - daysAgo * DAY_MS,
    form: 'report',
    formLabel: 'Report',
    button: 'Send',
    answers,
  });
  const why = (value, label = 'Why') => ({ name: 'why', label, value });
  await dashboard
    .app()
    .db.submissions.add([
      sent(main, 'a', 30, why('=1+1'), { name: 'loss', label: 'Loss', value: -5 }),
      sent(other, 'b', 2, why('Élsewhere')),
      sent(main, 'c', 1, why('100% "sure",\nreally', 'Reason')),
    ]);
  const found = async (filter, asker = api) =>
    (await asker.submissions.list.query(filter)).rows.map(({ characterId }) => characterId);
  expect(await found({ search: 'élse PLAYER' })).toEqual(['b']);
  expect(await found({ search: '%' })).toEqual(['c']);
  expect(await found({ serverId: main, characterId: 'a', form: 'report' })).toEqual(['a']);

  const member = await customMember(dashboard, { 'submissions.view': { servers: [main] } });
  const download = (query) =>
    fetch(`${url}/api/submissions.csv?${query}`, { headers: { cookie: member.cookie } });
  expect((await (await download('form=report')).text()).split('\r\n')).toEqual([
    'Time,Server,Character id,Character,Form,Button,Reason (why),Why (why),Loss (loss)',
    '2030-01-30T00:00:00.000Z,Main,c,Player c,Report,Send,"100% ""sure"",\nreally",,',
    "2030-01-01T00:00:00.000Z,Main,a,Player a,Report,Send,,'=1+1,-5",
    '',
  ]);
  expect(await (await download(`serverId=${other}`)).text()).not.toContain('Player b');
  expect((await download('from=1')).status).toBe(400);
  expect(await failureOf(member.api.submissions.delete.mutate({ ids: [3] }))).toMatchObject({
    message: 'Your role may not delete what players have submitted.',
  });

  expect(await api.submissions.delete.mutate({ ids: [3, 99] })).toEqual({ deleted: 1 });
  const prune = () => pruneSubmissions.run(dashboard.app(), now, new AbortController().signal);
  await prune();
  expect(await found({})).toEqual(['b', 'a']);
  await api.submissions.setRetention.mutate({ days: 7 });
  await prune();
  expect(await found({})).toEqual(['b']);
  const { rows } = await api.audit.list.query({ subject: 'submission' });
  expect(rows.find(({ action }) => action === 'submission.delete').after).toEqual({ count: 1 });
});
