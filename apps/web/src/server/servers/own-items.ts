import { explainMissing } from '@hotdrop/core/access';
import { lowerCase } from '@hotdrop/core/bridges';
import { type ContentDocument, changedCodeFields, type JsonObject } from '@hotdrop/core/content';
import { readImport } from '@hotdrop/core/formats';
import { itemKind } from '@hotdrop/core/items';
import type { OwnItems } from '@hotdrop/core/protocol';
import { type Actor, can, requireForKind, requirePermissionOn } from '../auth/actor';
import { draftChanges, validDocument } from '../content/drafts';
import { editContent } from '../content/edit';
import { UserError } from '../errors';
import { askServer } from './asking';
import { requireServer, type ServerServices } from './servers';

// A file may work these out by code, or a script may have changed them since.
const RUNNING_FIELDS = ['label', 'description', 'weight'];

/** Each file is read alone, so that one with errors costs only its own details. */
function readItemFiles(files: OwnItems['files']) {
  const reads = files.map(({ name, base64 }) => ({
    ...readImport({ name, bytes: Buffer.from(base64, 'base64') }),
    name,
  }));
  const warnings = reads.flatMap(({ name, errors, warnings }) => {
    const failures = errors.slice(0, 1).map(({ message, line }) => ({
      message: `Not read, so its items have only what the running inventory shows. ${message}`,
      line,
    }));
    return [...failures, ...warnings].map((warning) => ({ ...warning, file: name }));
  });

  const items = reads
    .flatMap((read) => read.documents)
    .filter(({ kind }) => kind === itemKind.name);
  const exact = new Map(items.map(({ key, data }) => [key, data]));
  const anyCase = new Map(items.map(({ key, data }) => [lowerCase(key), data]));
  return { warnings, find: (key: string) => exact.get(key) ?? anyCase.get(lowerCase(key)) };
}

function combine(running: JsonObject, fromFile: JsonObject | undefined): JsonObject {
  if (!fromFile) return running;
  const overlay = Object.entries(running).filter(([field]) => RUNNING_FIELDS.includes(field));
  return { ...fromFile, ...Object.fromEntries(overlay) };
}

/** The document to store, or the reason why there is none. */
function documentFor(actor: Actor, key: string, data: JsonObject): ContentDocument | string {
  try {
    const document = validDocument({ kind: itemKind.name, key }, data);
    const [code] = changedCodeFields(itemKind, null, document.data);
    if (!code || can(actor, 'content.code', document)) return document;
    return `It runs code, in ${code}. ${explainMissing('content.code')}`;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** Publishes the items that a server's inventory has and the catalogue lacks, as one release. */
export async function importOwnItems(services: ServerServices, actor: Actor, id: string) {
  requireForKind(actor, 'content.publish', itemKind.name);
  await requirePermissionOn(services.db, actor, 'servers.view', id);
  const server = await requireServer(services.db, id);
  const { own } = await askServer(services.agents, server, 'ownItems', {});
  if (!own) {
    const message = `"${server.name}" runs no inventory with items of its own at the moment.`;
    throw new UserError('refused', message);
  }
  const files = readItemFiles(own.files);
  const running = new Map(own.items.map(({ key, data }) => [key, data]));

  return editContent(services, actor, async (edit) => {
    // A retired key is free: removing the starter content retires many that servers have.
    const keys = await edit.queries.documents.presentKeys(itemKind.name);
    const taken = new Map(keys.map((key) => [lowerCase(key), key]));
    const documents: ContentDocument[] = [];
    const skipped: Array<{ key: string; reason: string }> = [];

    for (const [key, data] of running) {
      const rival = taken.get(lowerCase(key));
      const outcome = rival
        ? `The catalogue already has "${rival}".`
        : documentFor(actor, key, combine(data, files.find(key)));
      if (typeof outcome === 'string') skipped.push({ key, reason: outcome });
      else documents.push(outcome);
    }

    await edit.load(documents);
    const options = { publish: true, note: `Import of the items of ${server.name}` };
    const published = await draftChanges(edit, documents, 'draft.import', options);
    const counts = { added: documents.length, skipped: skipped.length };
    return { ...published, counts, warnings: files.warnings, skipped };
  });
}
