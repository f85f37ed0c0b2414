import { existsSync, mkdirSync, readFileSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { createContext, Script } from 'node:vm';
import { findExport } from '../../shared/find-export';
import { ECHO_EXPORT } from '../../shared/script-api';
import type { Documents } from '../document-store/documents';
import { isTimeout } from '../document-store/realm';
import { randomId } from '../runtime/random';
import { pathIn } from '../runtime/resource-files';
import { kvp } from '../storage/kvp';
import { bodyOf } from '../world/whereabouts';
import { type Check, failed, passed, REPORT_IT } from './check';

// Always the same, so that a run clears away what a crash left of the one before.
const KVP_KEY = 'selftest:probe';
const FOLDER = 'selftest.tmp';

// The loop ends by itself, or a host that cannot stop it would hang.
const SPIN = { timeoutMs: 10, source: 'for (const end = Date.now() + 250; Date.now() < end; );' };

const DOWNLOAD_AGAIN = 'Download the resource again, and replace its whole folder.';

/** Of one to four bytes for a character, since some natives count bytes. */
const sampleText = () => `${randomId()} é 水 🚗`;

export const kvpCheck: Check = {
  name: 'KVP',
  advice: 'Restart the server. If that helps for a while, a resource never calls EndFindKvp.',
  run() {
    const lost = (detail: string) =>
      failed(detail, "Keep players out, and check the disk's room and the server's db folder.");
    const text = sampleText();
    try {
      kvp.write(KVP_KEY, text);
      // What the disk refuses can still be read, from memory.
      const isStored = kvp.flush() && kvp.read(KVP_KEY) === text;
      if (!isStored) return lost('What was written did not come back.');
      if (!kvp.keys(KVP_KEY).includes(KVP_KEY)) return lost('A search missed a stored key.');
    } finally {
      kvp.remove(KVP_KEY);
      kvp.flush();
    }
    if (kvp.read(KVP_KEY) !== undefined) return lost('A deleted key is still there.');
    return passed('Wrote, flushed, read, found and deleted a key.');
  },
};

export const folderCheck: Check = {
  name: 'Own folder',
  advice: "Let FXServer's user write to the resource's folder, where item images are kept.",
  run() {
    const folder = pathIn(GetCurrentResourceName(), FOLDER);
    const file = `${folder}/probe.txt`;
    const text = sampleText();
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(file, text);
      if (readFileSync(file, 'utf8') !== text) throw new Error('A file came back changed.');
    } finally {
      if (existsSync(file)) unlinkSync(file);
      rmdirSync(folder);
    }
    return passed('Wrote, read and deleted a file.');
  },
};

export const oneSyncCheck: Check = {
  name: 'OneSync',
  advice: REPORT_IT,
  run() {
    const mode = GetConvar('onesync', '').toLowerCase();
    if (['on', 'legacy'].includes(mode)) return passed(`It is set to "${mode}".`);
    // A build that always has OneSync may lack the convar.
    const seesPed = mode === '' && getPlayers().some((player) => bodyOf(Number(player)));
    if (seesPed) return passed("The server sees a player's ped.");
    return failed(
      'It is off, so the server cannot see where players are, and refuses what needs a place.',
      "Turn it on in txAdmin's settings, or start FXServer with +set onesync on.",
    );
  },
};

export const luaCheck: Check = {
  name: 'Lua wrappers',
  advice: REPORT_IT,
  run() {
    const echo = findExport(GetCurrentResourceName(), ECHO_EXPORT);
    if (!echo) return failed('server-exports.lua has not run.', DOWNLOAD_AGAIN);
    const values = [false, sampleText(), { count: 2, weight: 0.5 }];
    return isDeepStrictEqual(echo(...values), values)
      ? passed('Three values went through Lua and came back.')
      : failed('Values changed on their way through Lua.', REPORT_IT);
  },
};

function stopsALoop(): boolean {
  try {
    new Script(SPIN.source).runInContext(createContext({}), { timeout: SPIN.timeoutMs });
    return false;
  } catch (error) {
    if (isTimeout(error)) return true;
    throw error;
  }
}

export function documentStoreCheck(documents: Documents): Check {
  return {
    name: 'Document store',
    advice: `${DOWNLOAD_AGAIN} If it still fails, update FXServer.`,
    run() {
      const { length } = documents.collections();
      if (stopsALoop()) return passed(`node:vm stops a loop in time. Collections: ${length}.`);
      return failed(
        "node:vm ignores its time-out, so a script's slow query would hold up the server.",
        'Update FXServer.',
      );
    },
  };
}
