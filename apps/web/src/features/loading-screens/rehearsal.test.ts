import { followLoading, NO_PROGRESS } from '@hotdrop/core/loading-screen';
import { expect, test } from 'vitest';
import { REHEARSED_LOAD, validPart } from './rehearsal';

test('the preview leaves out only what is not valid yet', () => {
  const tips = [{ text: 'Drive on the right' }, { text: '' }];
  const form = { label: '', title: 'Harbour', dim: 'a', videoUrl: 'http:', tips, rules: 7 };
  const screen = validPart(form);
  expect(screen).toMatchObject({ title: 'Harbour', dim: 40, tips: [tips[0]], rules: [] });
  expect(screen).not.toHaveProperty('videoUrl');
});

test('the simulated load stops just short of the end', () => {
  const progress = REHEARSED_LOAD.reduce(followLoading, NO_PROGRESS);
  expect(progress).toMatchObject({ fraction: 0.99, stage: 'scripts' });
});
