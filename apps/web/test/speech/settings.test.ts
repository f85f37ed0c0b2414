import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { KEY, speechServer } from './support';

test('an owner sets the services up and tests them, and no key comes back', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const service = await speechServer();
  const set = (more) =>
    api.speech.setTranscription.mutate({
      engine: 'server',
      address: service.address,
      model: 'whisper-1',
      ...more,
    });
  const check = (name = 'transcription') => api.speech.test.mutate({ service: name });
  const off = { engine: 'off' };
  expect(await api.speech.get.query()).toMatchObject({ transcription: off, synthesis: off });
  expect((await failureOf(check())).message).toBe('Set the service up first.');

  const faults = [
    { address: 'ftp://127.0.0.1' },
    { address: 'http://me:password@127.0.0.1' },
    { address: 'http://127.0.0.1:99999' },
    { key: 'two\nlines' },
    { language: 'english' },
  ];
  for (const fault of faults) {
    expect((await failureOf(set(fault))).fields[0].path).toBe(Object.keys(fault)[0]);
  }

  await set({ address: new URL(service.address).origin });
  expect((await check()).problem).toBe('The service wants a key (401).');
  await service.serve(api);
  await set({ address: `${service.address}/audio/transcriptions/`, model: 'whisper-9' });
  expect((await check()).problem).toMatch(/Check the address and the model.*No model whisper-9/);
  expect((await failureOf(set({ address: `${service.address}/other` }))).fields[0].path).toBe(
    'key',
  );
  await set({});

  await dashboard.stop();
  await dashboard.start();
  expect(await check()).toMatchObject({ problem: null });
  expect(service.recordings).toMatchObject([{ name: 'speech.webm' }]);
  const voices = await check('synthesis');
  expect(voices.clips).toHaveLength(2);
  expect(service.utterances.map(({ voice }) => voice)).toEqual(['onyx', 'nova']);

  const overview = await api.speech.get.query();
  const { rows } = await api.audit.list.query({});
  expect(overview.transcription).toMatchObject({ address: service.address, hasKey: true });
  expect(rows.filter(({ action }) => action === 'speech.change')).toHaveLength(5);
  expect(rows.filter(({ action }) => action === 'speech.test')).toHaveLength(4);
  expect(JSON.stringify(rows)).toContain('"isKeyNew":true');
  expect(JSON.stringify([overview, rows, dashboard.logLines])).not.toContain(KEY);

  await set({ key: '' });
  expect((await api.speech.get.query()).transcription.hasKey).toBe(false);
});
