import * as z from 'zod';
import { gangLocationSchema, MAX_GANG_LOCATIONS } from '../gangs/location';
import { inventorySchema } from '../inventory/types';
import { imageHashSchema } from '../items/schema';
import { unmatchedSchema } from '../voice/unmatched';
import { commandOutcomeSchema, commandSchema } from './commands';
import { contentPartSchema, contentReplySchema, receiptSchema } from './content-sync';
import { storeCollectionSchema, storePageSchema, storeQuerySchema } from './document-store';
import { recoveryStepSchema } from './recovery';
import { registrationsSchema } from './registrations';
import { presenceSchema, scriptItemSchema, sentEntrySchema } from './reports';
import {
  beliefsSchema,
  entryMarkSchema,
  knownOutcomesSchema,
  storedCharactersSchema,
} from './retelling';
import { MAX_LISTED_DIFFERENCES, ownItemsSchema, setupSchema } from './setup';
import {
  recordingSchema,
  speechAvailabilitySchema,
  spokenSchema,
  transcriptSchema,
  utteranceSchema,
} from './speech';
import { teleportSchema, whereaboutsSchema } from './world';

const nothing = z.object({});
const shortText = z.string().max(200);

export const MAX_SCRIPT_ITEMS = 20_000;

/** Every message is a request, answered through socket.io's acknowledgement. */
type MessageTable = Record<string, { request: z.ZodType; reply: z.ZodType }>;

const fromAgent = {
  /** Always first on a connection. */
  hello: {
    request: z.object({
      receipt: receiptSchema,
      previewDrafts: z.int().nonnegative(),
      setup: setupSchema,
      maxPlayers: z.int().nonnegative(),
      /** Random, and as lasting as the KVP store. */
      storeId: z.string().max(50).optional(),
      /** The last entry that a dashboard acknowledged. Only an agent that can `retell` says. */
      reported: entryMarkSchema.nullish(),
      /** Whether a lost store's mirror, or a purge's undo, has ever been put into this store. */
      hasTakenReturns: z.boolean().optional(),
    }),
    reply: z.object({
      serverName: z.string(),
      mode: z.string(),
      serverId: z.string().optional(),
      wantsUnmatched: z.boolean().optional(),
      speech: speechAvailabilitySchema.optional(),
    }),
  },
  /** Sent unasked when a problem comes or goes between releases. */
  receipt: { request: receiptSchema, reply: nothing },
  /** Sent whenever it differs from the last one. */
  setup: { request: setupSchema, reply: nothing },
  presence: { request: presenceSchema, reply: nothing },
  /** The reply means that the entries are stored, so the agent may delete them. */
  journal: {
    request: z.object({
      entries: z.array(sentEntrySchema),
      /** As they are after these entries. */
      inventories: z.array(inventorySchema),
    }),
    /** `wanted` are inventories whose patches did not fit the mirror, to be sent whole. */
    reply: z.object({ wanted: z.array(z.string()) }),
  },
  /** All script items, in pages, for a dashboard that missed their journal entries. */
  scriptItems: {
    request: z.object({
      items: z.array(scriptItemSchema),
      allKeys: z.array(shortText).max(MAX_SCRIPT_ITEMS).optional(),
    }),
    reply: nothing,
  },
  /** An admin has typed `/hotdrop here`, perhaps with a note. */
  mark: { request: whereaboutsSchema.extend({ note: shortText }), reply: nothing },
  /** Only while the owner wants them. */
  unmatched: { request: unmatchedSchema, reply: nothing },
  /** All of them, after connecting and after each change. */
  gangLocations: {
    request: z.object({ locations: z.array(gangLocationSchema).max(MAX_GANG_LOCATIONS) }),
    reply: nothing,
  },
  image: {
    request: z.object({ hash: imageHashSchema }),
    reply: z.object({ base64: z.string().nullable() }),
  },
  /** The selftest's round trip. */
  ping: { request: nothing, reply: z.object({ version: z.string().max(50) }) },
  transcribe: { request: recordingSchema, reply: transcriptSchema },
  synthesise: { request: utteranceSchema, reply: spokenSchema },
} satisfies MessageTable;

/** Nothing else depends on these, so they are answered out of turn, and a failure closes nothing. */
export const ASIDE_MESSAGES = ['ping', 'transcribe', 'synthesise'] as const;
export type AsideMessage = (typeof ASIDE_MESSAGES)[number];

const fromDashboard = {
  content: { request: contentPartSchema, reply: contentReplySchema },
  /** No outcome means that the character or their inventory is not loaded: nothing happened. */
  command: {
    request: commandSchema,
    reply: z.object({ outcome: commandOutcomeSchema.nullable() }),
  },
  /** Null when the inventory is not running, or has no items of its own. */
  ownItems: { request: nothing, reply: z.object({ own: ownItemsSchema.nullable() }) },
  /** Makes the inventory take the catalogue's values where these items differ from it. */
  useCatalogue: {
    request: z.object({ keys: z.array(shortText).max(MAX_LISTED_DIFFERENCES) }),
    reply: z.object({ setup: setupSchema }),
  },
  /** Asked for only while someone watches the map. */
  whereabouts: {
    request: nothing,
    reply: z.object({ players: z.array(whereaboutsSchema).max(4096) }),
  },
  /** Asked for only when someone opens the server's page. */
  registrations: { request: nothing, reply: registrationsSchema },
  /** Only an admin of that server is moved. */
  teleport: { request: teleportSchema, reply: z.object({ refusal: shortText.nullable() }) },
  removeGangLocation: {
    request: z.object({ id: z.string().max(300) }),
    reply: z.object({ removed: z.boolean() }),
  },
  /** What comes of it is reported through the journal. */
  recover: { request: recoveryStepSchema, reply: nothing },
  /** The next page of all stored inventories, for a mirror that has not followed them from birth. */
  storedInventories: {
    request: z.object({ isFirst: z.boolean() }),
    reply: z.object({ inventories: z.array(inventorySchema), isLast: z.boolean() }),
  },
  /** The reply comes once the dashboard has stored the corrections. */
  retell: { request: beliefsSchema, reply: nothing },
  /** The next page of what the agent keeps of characters, online or not. */
  storedCharacters: { request: z.object({ isFirst: z.boolean() }), reply: storedCharactersSchema },
  /** Those of these commands that have run. It runs none. */
  outcomes: { request: z.object({ ids: z.array(z.string()) }), reply: knownOutcomesSchema },
  /** The collections of the scripts' document store. */
  storeCollections: {
    request: nothing,
    reply: z.object({ collections: z.array(storeCollectionSchema) }),
  },
  /** Only reads. */
  storeQuery: { request: storeQuerySchema, reply: storePageSchema },
  /** Sent when it changes. The reply to `hello` has the first. */
  speechServices: { request: speechAvailabilitySchema, reply: nothing },
  /** The owner has changed what the reply to `hello` said. */
  wantUnmatched: { request: z.object({ isWanted: z.boolean() }), reply: nothing },
  ping: { request: nothing, reply: nothing },
  /** Says why the dashboard is about to close the connection. */
  goodbye: { request: z.object({ message: z.string() }), reply: nothing },
} satisfies MessageTable;

type Payloads<Table extends MessageTable, Side extends 'request' | 'reply'> = {
  [Name in keyof Table]: z.output<Table[Name][Side]>;
};

export type AgentRequests = Payloads<typeof fromAgent, 'request'>;
export type AgentReplies = Payloads<typeof fromAgent, 'reply'>;
export type DashboardRequests = Payloads<typeof fromDashboard, 'request'>;
export type DashboardReplies = Payloads<typeof fromDashboard, 'reply'>;

// Restated as mapped types, which keeps a name and its schemas linked inside generic code.
type Schemas<Requests, Replies extends Record<keyof Requests, unknown>> = {
  [Name in keyof Requests]: { request: z.ZodType<Requests[Name]>; reply: z.ZodType<Replies[Name]> };
};

export const AGENT_MESSAGES: Schemas<AgentRequests, AgentReplies> = fromAgent;
export const DASHBOARD_MESSAGES: Schemas<DashboardRequests, DashboardReplies> = fromDashboard;
