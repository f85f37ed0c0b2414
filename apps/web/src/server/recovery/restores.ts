import { createHash, randomBytes } from 'node:crypto';
import { canonicalJson } from '@hotdrop/core/content';
import { type Inventory, serialOf } from '@hotdrop/core/inventory';
import type { CommandAction } from '@hotdrop/core/protocol';
import {
  flowsToUnclaimed,
  planRestore,
  type RestoreFacts,
  restoreExchange,
  restoreTarget,
  revisionsOf,
  UNCLAIMED_PREFIX,
} from '@hotdrop/core/recovery';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { requireNoGapSince } from '../backups/gaps';
import { requireKept } from '../economy/retention';
import { UserError } from '../errors';
import type { InventoryRef } from '../inspection/inspecting';
import { auditInspection } from '../inspection/looking';
import { itemViewsOf } from '../inspection/views';
import { issueCommand } from '../players/commands';
import { requireServer, type ServerServices } from '../servers/servers';
import type { Services } from '../services';
import { rootsOf, treesAt } from './looking-back';
import { namesOf } from './names';

export type Moment = InventoryRef & { at: number };

const MOST_UNSETTLED = { offset: 0, limit: 1000 };

const isCopy = (inventories: Inventory[]) => inventories.some(({ copy }) => copy);

async function gatherFacts(queries: Queries, { serverId, at }: Moment, rootIds: string[]) {
  const earlier = await treesAt(queries, serverId, rootIds, at);
  const now = await queries.holders.trees(serverId, rootIds);
  const recovered = await queries.past.recoveriesSince(serverId, rootIds, at, UNCLAIMED_PREFIX);
  const flows = [
    ...(await queries.past.flowsSince(serverId, rootIds, at)),
    ...flowsToUnclaimed(recovered, rootIds),
  ];
  const stacks = earlier.flatMap((inventory) => inventory.stacks);
  const items = stacks.map(({ item }) => item);
  const seen = await queries.holders.sightings(serverId, items, {
    stackIds: isCopy(earlier) ? [] : stacks.map(({ id }) => id),
    serials: stacks.flatMap((stack) => serialOf(stack) ?? []),
    rootIds: [...new Set(flows.map(({ other }) => other))],
  });
  const elsewhere = seen.filter(({ rootId }) => !rootIds.includes(rootId));
  return { earlier, now, flows, elsewhere } satisfies RestoreFacts;
}

async function whyNot(queries: Queries, { serverId, at }: Moment, facts: RestoreFacts) {
  const { earlier, now } = facts;
  if (earlier.length === 0) return 'Hotdrop has no record of this inventory at that time.';
  if (earlier.some(({ parent }, index) => index === 0 && parent)) {
    return 'This container is gone. Restore the inventory that held it.';
  }
  if (now.length > 0 && isCopy(earlier) !== isCopy(now)) {
    return 'The server ran another inventory at that time.';
  }
  const open = await queries.recoveries.list({
    serverId,
    states: ['stopping', 'undoing', 'settingAside', 'offered', 'restoring'],
  });
  if (open.some(({ type }) => type === 'purge')) {
    return 'A purge is being undone on this server. Try again once it is.';
  }
  if (!isCopy(earlier) && open.some(({ createdAt }) => createdAt > at)) {
    return "The server's store has been lost since. First restore or discard its mirror, on the server's page.";
  }
  return null;
}

async function workOut(queries: Queries, moment: Moment) {
  const danger = 'a restore could double what has gone to others';
  await requireKept(queries, moment.at, danger);
  await requireNoGapSince(queries, moment, danger);
  const rootIds = await rootsOf(queries, moment);
  const facts = await gatherFacts(queries, moment, rootIds);
  const refusal = await whyNot(queries, moment, facts);
  if (refusal) throw new UserError('refused', refusal);

  const plan = planRestore(facts);
  // Wear cannot be set through a give or a take.
  if (isCopy(facts.earlier)) plan.reset = [];
  const revisions = revisionsOf(facts.now);
  const lines = [plan.added, plan.gone].map((each) => each.map(({ key, count }) => [key, count]));
  const text = canonicalJson([moment.at, revisions, lines]);
  return {
    rootIds,
    facts,
    plan,
    revisions,
    token: createHash('sha256').update(text).digest('hex'),
  };
}

/** `token` stands for all that the preview rests on, and the restore has to bring it back. */
export async function previewRestore(services: Services, actor: Actor, moment: Moment) {
  const [{ db }, { serverId }] = [services, moment];
  const server = await requireServer(db, serverId);
  const { plan, token, facts, rootIds } = await db.transaction((each) => workOut(each, moment));
  await auditInspection(services, actor, serverId, rootIds[0] ?? moment.inventoryId);
  const others = plan.gone.flatMap(({ wentTo, heldBy }) => [...wentTo, ...heldBy]);
  const items = await itemViewsOf(db, server, [...facts.earlier, ...facts.now]);
  return {
    ...{ ...plan, token, isCopy: isCopy(facts.earlier) },
    labels: items.map(({ key, item }) => ({ id: key, name: item.label })),
    names: await namesOf(
      db,
      serverId,
      others.map(({ inventoryId }) => inventoryId),
    ),
  };
}

/** `doubled` has places in the preview's `gone`, of what is to come back all the same. */
type RestoreChoice = Moment & { token: string; doubled: number[] };

/** Gives the command, and a summary of it for the audit log. */
async function prepareRestore(queries: Queries, choice: RestoreChoice) {
  const { rootIds, facts, plan, revisions, token } = await workOut(queries, choice);
  if (token !== choice.token) {
    throw new UserError(
      'conflict',
      'The inventory has changed since the preview. Review it again.',
    );
  }
  const doubled = plan.gone.filter((_, index) => choice.doubled.includes(index));
  const leftOut = plan.gone.filter((line) => !doubled.includes(line));
  const { added, removed, reset } = plan;
  if ([added, removed, reset, doubled].flat().length === 0) {
    throw new UserError('refused', 'This restore would change nothing.');
  }

  const newId = () => randomBytes(10).toString('hex');
  const { at } = choice;
  const action: CommandAction = isCopy(facts.earlier)
    ? { type: 'restoreCopy', at, revisions, ...restoreExchange(facts.now, plan, doubled) }
    : { type: 'restore', at, revisions, rootIds, target: restoreTarget(facts, leftOut, newId) };
  const summary = Object.fromEntries(
    Object.entries({ added, removed, reset, doubled, leftOut }).map(([name, lines]) => [
      name,
      lines.map(({ item, count, serial }) => `${count} × ${item}${serial ? ` (${serial})` : ''}`),
    ]),
  );
  return { action, rootIds, summary };
}

/** The caller picks `id`, so that a double click or a retried request restores once. */
export async function restoreInventory(
  services: ServerServices,
  actor: Actor,
  { id, reason, ...choice }: RestoreChoice & { id: string; reason: string },
): Promise<{ id: string }> {
  const { db } = services;
  const { serverId, at } = choice;
  const earlier = await db.commands.find(id);
  if (earlier?.serverId === serverId && 'at' in earlier.action && earlier.action.at === at) {
    return { id };
  }
  const { action, rootIds, summary } = await db.transaction((each) => prepareRestore(each, choice));
  const request = { id, serverId, inventoryId: rootIds[0], action, reason };
  return issueCommand(services, actor, request, async ({ commands }) => {
    // Two previews could each find the same serial nowhere, and both bring it back.
    const { rows } = await commands.list({ serverId, unsettled: true }, MOST_UNSETTLED);
    if (rows.some((row) => row.action.type === 'restore' && row.state !== 'needs_checking')) {
      throw new UserError('refused', 'Another restore on this server has not finished yet.');
    }
    return { action: 'inventory.restore', after: { to: new Date(at).toISOString(), ...summary } };
  });
}
