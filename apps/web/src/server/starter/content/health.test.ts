import { checkHealth } from '@hotdrop/core/health';
import { expect, it } from 'vitest';
import { starterDocuments } from './index';

it('gives the health checks nothing to find in the starter content', () => {
  const imageHash = '0'.repeat(32);
  const documents = starterDocuments.map(({ icon, ...document }) =>
    icon ? { ...document, data: { ...document.data, imageHash } } : document,
  );
  const findings = checkHealth(documents, {
    now: 0,
    seenItems: new Set(),
    retiredItems: new Set(),
    images: new Set([imageHash]),
    hasImageFolder: false,
  });
  expect(findings.map(({ id, message }) => `${id} ${message}`)).toEqual([]);
});
