import { type ContentDocument, withField } from '@hotdrop/core/content';
import { itemKind } from '@hotdrop/core/items';
import { describeDocument } from '@hotdrop/core/kinds';
import type { ItemDifference } from '@hotdrop/core/protocol';
import type { AuditEvent, DocumentRow, ServerRow } from '@hotdrop/db';
import { storeSetup } from '../agents/reports';
import { type Actor, requireForKind, requirePermissionOn } from '../auth/actor';
import { draftChanges, validDocument } from '../content/drafts';
import { editContent } from '../content/edit';
import type { Published } from '../content/releases';
import { UserError } from '../errors';
import { askServer, requireOnline } from './asking';
import { requireServer, type ServerServices } from './servers';

type Side = 'catalogue' | 'server';

const refOf = ({ key }: ItemDifference) => ({ kind: itemKind.name, key });

function eventOf(server: ServerRow, differences: ItemDifference[], keep: Side): AuditEvent {
  const valuesOn = (side: Side) =>
    Object.fromEntries(
      differences.map(({ key, fields }) => [
        key,
        Object.fromEntries(fields.map((each) => [each.field, each[side]])),
      ]),
    );
  return {
    action: keep === 'server' ? 'server.keepOwnValues' : 'server.useCatalogue',
    targetKind: 'server',
    targetKey: server.name,
    before: valuesOn(keep === 'server' ? 'catalogue' : 'server'),
    after: valuesOn(keep),
  };
}

/** The document with the server's values in it, or the reason why it cannot take them. */
function withServerValues(row: DocumentRow, { fields }: ItemDifference): ContentDocument | string {
  const name = describeDocument(row);
  if (row.hasDraft) return `${name} has a draft. Publish or discard that first.`;
  if (!row.published)
    return `${name} is not in the catalogue. Change it in the script that made it.`;
  const data = fields.reduce(
    (changed, { field, server }) => withField(changed, [field], server ?? undefined),
    row.published,
  );
  return validDocument(row, data);
}

function keepServer(
  services: ServerServices,
  actor: Actor,
  server: ServerRow,
  differences: ItemDifference[],
) {
  return editContent(services, actor, async (edit) => {
    await edit.load(differences.map(refOf));
    const outcomes = differences.map((each) => withServerValues(edit.row(refOf(each)), each));
    const causes = outcomes.filter((outcome) => typeof outcome === 'string');
    if (causes.length > 0) {
      const more = causes.length > 1 ? ` And ${causes.length - 1} more.` : '';
      throw new UserError('refused', `Nothing was published. ${causes[0]}${more}`, { causes });
    }
    edit.audit(eventOf(server, differences, 'server'));
    const documents = outcomes.filter((outcome) => typeof outcome !== 'string');
    const options = { publish: true, note: `Values from ${server.name}` };
    return draftChanges(edit, documents, 'draft.import', options);
  });
}

async function keepCatalogue(
  services: ServerServices,
  actor: Actor,
  server: ServerRow,
  differences: ItemDifference[],
) {
  const keys = differences.map(({ key }) => key);
  const { setup } = await askServer(services.agents, server, 'useCatalogue', { keys });
  await storeSetup(services, server.id, setup);
  await services.db.audit.record(actor, [eventOf(server, differences, 'catalogue')]);
  services.changes.announce('audit');
  return setup.differences.filter(({ key }) => keys.includes(key)).length;
}

/** Settles items on which a server and the catalogue disagree. Keys that agree are passed over. */
export async function resolveDifferences(
  services: ServerServices,
  actor: Actor,
  { id, keys, keep }: { id: string; keys: string[]; keep: Side },
): Promise<Published & { resolved: number }> {
  requireForKind(actor, 'content.publish', itemKind.name);
  await requirePermissionOn(services.db, actor, 'servers.view', id);
  const server = await requireServer(services.db, id);
  // What an offline server last reported may no longer be true.
  requireOnline(services.agents, server);
  const chosen = server.setup?.differences.filter(({ key }) => keys.includes(key)) ?? [];
  if (chosen.length === 0) {
    throw new UserError('conflict', `"${server.name}" no longer differs on these items.`);
  }
  if (keep === 'server') {
    const published = await keepServer(services, actor, server, chosen);
    return { resolved: chosen.length, ...published };
  }
  const stillDiffering = await keepCatalogue(services, actor, server, chosen);
  return { resolved: chosen.length - stillDiffering, release: null };
}
