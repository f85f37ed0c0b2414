import { expect, it } from 'vitest';
import { reviewConcerns } from './concerns';
import { serverConcerns } from './server-concerns';

const lines = (concerns) => concerns.map(({ tone, title }) => `${tone}: ${title}`);

it('tells a server that is busy from one that is behind, offline or refusing content', () => {
  const server = (name, state, others = {}) => ({ id: name, name, state, mode: 'live', ...others });
  const servers = [
    server('Fine', 'live'),
    server('Slow', 'syncing'),
    server('Down', 'offline'),
    server('Test', 'offline', { mode: 'preview' }),
    server('Picky', 'live', { receipt: { problemCount: 2 } }),
  ] as Parameters<typeof serverConcerns>[0];
  const after = (ageMs) => lines(serverConcerns(servers, { release: 7, ageMs }));

  expect(after(5000)).toEqual([
    'info: Release 7 is on its way to Slow',
    'danger: Down is offline',
    'info: Test is offline',
    'warning: Picky could not apply some content',
  ]);
  expect(after(90_000)[0]).toBe('warning: Slow is behind');
});

it('asks for attention only from those who can decide on a proposal', () => {
  const waiting = [{}, { decide: 'It is your own.' }].map((forbidden) => ({
    title: '',
    forbidden,
  }));
  const current = { stopped: [{ title: '' }], waiting } as Parameters<typeof reviewConcerns>[0];
  expect(lines(reviewConcerns(current))).toEqual([
    'warning: 1 proposal did not go ahead',
    'warning: 1 proposal waits for your approval',
    'info: 1 proposal waits for someone else',
  ]);
});
