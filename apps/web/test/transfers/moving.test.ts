import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { exportFile, importFiles, previewFiles, upload, workspace } from '../support/importing';

const ITEMS =
  "return { Rope = { label = 'Rope' }, rope = { label = 'rope' }, con = { label = 'Con' } }";

const manyItems = (count) =>
  `return { ${Array.from({ length: count }, (_, at) => `i${at} = { weight = 1 }`).join(',\n')} }`;

test('all content moves to another dashboard with its images, and no export changes it', async () => {
  const [from, to] = [await ownedDashboard({ starterContent: true }), await ownedDashboard()];
  const background = { width: 300, height: 300, channels: 3, background: 'teal' } as const;
  const picture = await sharp({ create: background }).png().toBuffer();
  await importFiles(from, { 'items.lua': ITEMS, 'ROPE.png': picture }, true);

  const first = await exportFile(from, { format: 'hotdrop' });
  expect(first.warnings).toEqual([]);
  const { counts } = await importFiles(to, { [first.name]: first.bytes }, true);
  expect(counts).toEqual({ added: first.count, changed: 0, unchanged: 0 });

  const files = unzipSync(first.bytes);
  const names = Object.keys(files);
  expect(unzipSync((await exportFile(to, { format: 'hotdrop' })).bytes)).toEqual(files);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(names).not.toContain('item/con.json');
  expect(names.filter((name) => name.startsWith('images/')).length).toBeGreaterThan(1);

  for (const format of ['hotdrop', 'ox', 'qb', 'csv', 'xlsx']) {
    const { name, bytes, count } = await exportFile(to, { format });
    const { documents, counts: again } = await previewFiles(to, { [name]: bytes });
    expect(
      documents.filter(({ outcome }) => outcome !== 'unchanged'),
      format,
    ).toEqual([]);
    expect(again.unchanged, format).toBe(count);
  }
});

test('the command line keeps a folder in step with the content, and spares other files', async () => {
  const dashboard = await ownedDashboard();
  const { cwd, run } = await workspace({}, dashboard.environment);
  for (const key of ['tea', 'cup']) await dashboard.publish('item', key, { label: key });
  await run('export', 'content');
  await writeFile(join(cwd, 'content/item/notes.json'), '{}');
  await dashboard.remove('item', 'cup');
  await dashboard.save('item', 'jug', { label: 'Jug' });

  expect(await run('export', 'content')).toMatchObject({
    stderr: expect.stringMatching(/1 draft/),
  });
  expect(await readdir(join(cwd, 'content/item'))).toEqual(['notes.json', 'tea.json']);
  const tea = join(cwd, 'content/item/tea.json');
  await writeFile(tea, (await readFile(tea, 'utf8')).replace('"weight": 0', '"weight": 9'));
  expect((await run('import', 'content')).stdout).toMatch(/^0 added, 1 changed/);

  await writeFile(join(cwd, 'items.lua'), 'mine');
  const asOx = ['export', 'items.lua', '--format', 'ox', '--drafts'];
  expect(await run(...asOx)).toMatchObject({ code: 1, stderr: expect.stringMatching(/--force/) });
  await run(...asOx, '--force');
  expect(await readFile(join(cwd, 'items.lua'), 'utf8')).toMatch(/'Jug'.*weight = 9/s);
});

test('a long import shows progress and can be cancelled, while the dashboard goes on', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const id = await upload(dashboard, { 'items.lua': manyItems(90_000) });
  const preview = failureOf(api.imports.preview.mutate({ id }));
  await expect.poll(async () => (await api.imports.progress.query({ id }))?.text).toMatch(/^Read/);
  expect(await dashboard.publish('item', 'tea', { label: 'Tea' })).toMatchObject({ release: 1 });
  await api.imports.cancel.mutate({ id });
  expect((await preview).message).toMatch(/cancelled/);

  const next = await previewFiles(dashboard, { 'items.lua': manyItems(600) });
  expect([next.counts.added, next.documents.length]).toEqual([600, 500]);
  await dashboard.save('item', 'i599', { label: 'Mine' });
  const stale = api.imports.confirm.mutate({ ...next, publish: false });
  expect((await failureOf(stale)).code).toBe('CONFLICT');
});

test("an upload is its member's alone, arrives once, and gives no permission", async () => {
  const dashboard = await ownedDashboard();
  const editor = { ...dashboard, ...(await dashboard.addMember('editor')) };
  const put = ({ cookie }, id, body) =>
    fetch(`${dashboard.url}/api/imports/${id}`, { method: 'PUT', headers: { cookie }, body });
  const { id } = await dashboard.api.imports.begin.mutate({ files: [{ name: 'a', size: 2 }] });
  const statuses = [];
  for (const [member, body] of [
    [editor, 'ab'],
    [dashboard, 'abc'],
    [dashboard, 'ab'],
    [dashboard, 'cd'],
  ]) {
    statuses.push((await put(member, id, body)).status);
  }
  expect(statuses).toEqual([404, 400, 200, 409]);
  expect((await failureOf(editor.api.imports.preview.mutate({ id }))).code).toBe('NOT_FOUND');

  const code = { 'items.lua': "return { a = { label = 'A', server = { export = 'x.y' } } }" };
  expect((await failureOf(importFiles(editor, code))).code).toBe('FORBIDDEN');
  expect((await dashboard.api.content.list.query({})).total).toBe(0);
});
