import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from './cleanup';

const BIN = fileURLToPath(new URL('../../../../bin/hotdrop.mjs', import.meta.url));

/** Sends files, given as their contents by name, as the browser does. */
export async function upload({ api, url, cookie }, files) {
  const contents = Object.values(files).map((content) => Buffer.from(content));
  const listed = Object.keys(files).map((name, index) => ({ name, size: contents[index].length }));
  const { id } = await api.imports.begin.mutate({ files: listed });
  const request = { method: 'PUT', headers: { cookie }, body: Buffer.concat(contents) };
  const response = await fetch(`${url}/api/imports/${id}`, request);
  if (!response.ok) throw new Error(await response.text());
  return id;
}

export async function previewFiles(dashboard, files, options = {}) {
  const id = await upload(dashboard, files);
  return { id, ...(await dashboard.api.imports.preview.mutate({ id, options })) };
}

export async function importFiles(dashboard, files, publish = false) {
  const { id, fingerprint } = await previewFiles(dashboard, files);
  return dashboard.api.imports.confirm.mutate({ id, fingerprint, publish });
}

export async function exportFile({ api, url, cookie }, request) {
  const prepared = await api.exports.prepare.mutate(request);
  const response = await fetch(url + prepared.url, { headers: { cookie } });
  return { ...prepared, bytes: Buffer.from(await response.arrayBuffer()) };
}

/** A folder with these files, in which the built CLI runs. */
export async function workspace(files, environment = {}) {
  const cwd = await scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    await mkdir(join(cwd, name, '..'), { recursive: true });
    await writeFile(join(cwd, name), text);
  }
  const env = { ...process.env, HOTDROP_DATA_DIR: '', DATABASE_URL: '', ...environment };
  const pipeInto = (input, ...args) =>
    new Promise((resolve) => {
      execFile(
        process.execPath,
        [BIN, ...args],
        { cwd, env, timeout: 55_000 },
        (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }),
      ).stdin.end(input);
    });
  return { cwd, pipeInto, run: (...args) => pipeInto(undefined, ...args) };
}
