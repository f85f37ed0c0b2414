import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { classOf } from '../../src/handling';
import { expectRoundTrip, read, write } from './support';

const folder = process.env.HOTDROP_CORPUS;
const manifest = folder ? JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) : [];
const files = manifest.filter(({ kind }) => kind === 'handling');

/** Items are left out, since placeholders among them are not kept. */
const elementsOf = (xml) => xml.match(/<(?!Item\b)\w+/g).sort();

describe.skipIf(!folder)('real handling files', () => {
  it('are listed in the manifest', () => expect(files.length).toBeGreaterThan(0));

  it.each(files)('reads $file, and loses nothing on the way out', (expected) => {
    const bytes = readFileSync(join(folder, expected.file));
    const { documents, errors, skipped, warnings } = read(bytes, expected.file);
    expect(errors).toEqual([]);
    // One file has a property between its classes, where it belongs to none.
    const strays = skipped.map(({ message }) => /^This (<\w+)> names no class/.exec(message)[1]);
    expect(strays.length).toBeLessThan(2);
    expect(warnings).toHaveLength(bytes.includes('1*10.00') ? 1 : 0);
    expect(documents).toHaveLength(expected.entries);

    const sections = documents.flatMap(({ data }) => Object.entries(data.subHandling));
    const { NULL, '': untyped, ...classes } = expected.subHandling;
    expect(sections.map(([name]) => classOf(name)).sort()).toEqual(
      Object.entries(classes)
        .flatMap(([name, count]) => Array(count).fill(name))
        .sort(),
    );
    expect(sections.flatMap(([, values]) => values.strAdvancedFlags ?? [])).toEqual(
      expected.strAdvancedFlags,
    );
    for (const { name, ...values } of expected.spots) {
      expect(documents.find(({ key }) => key === name).data.properties).toMatchObject(values);
    }

    expectRoundTrip(documents);
    const exported = write(documents);
    expect(exported.warnings).toEqual([]);
    expect(elementsOf(exported.files[0].content + strays)).toEqual(elementsOf(bytes.toString()));
  });
});
