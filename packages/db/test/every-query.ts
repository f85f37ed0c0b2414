/** Text that sorts, matches or is stored differently unless the driver sees to it. */
const ODD = 'Zoë\0 \u0001_%\\';
const PAGE = { offset: 0, limit: 50 };
const ON = { serverId: 's', servers: ['s'] };
const REF = { kind: 'item', key: 'water' };
const BY = { staff: ODD, reason: ODD, createdAt: 5 };
const ROOTS = ['playerinventory-c', 'stash-a'];
const SCOPE = { span: 'hour', from: 0, to: 2 ** 53, serverIds: ['s'] };
const ODDS = { lootTable: 'box', revision: 2 ** 40 };

// Each step is a query's name and its arguments. Later steps read what earlier ones stored.

const server = { id: 's', name: ODD, mode: 'live', simulated: false, tokenHash: '', createdAt: 1 };
const profile = { job: { name: 'cop', label: 'Cop' }, money: { bank: 2.5 }, x: '\0\ud800\\u0000' };
const character = (characterId, name) => ({ characterId, name, profile, source: 1 });
const invitation = { tokenHash: 'h', role: 'r', note: ODD, createdAt: 1, expiresAt: 2 };

const people = (memberId) => [
  ['servers.add', server],
  ['servers.update', 's', { lastSeenAt: 1.5 }],
  ['servers.list', ['s']],
  ['servers.find', 's'],
  ['servers.moveJournalCursor', 's', 'run', 2 ** 53 - 1],
  ['servers.journalCursor', 's', 'run'],
  ['settings.write', 'a', profile],
  ['settings.read', 'a'],
  ['characters.markOnline', 's', [character('c', 'Old'), character('c', ODD)]],
  ['characters.markOnline', 's', [{ ...character('d', 'émile'), identifiers: ['license:1'] }]],
  ['characters.noteLogout', 's', { ...character('e', '_f'), profile: { money: [] } }, 7.5],
  ['characters.markOffline', 's', ['e']],
  ['characters.find', { serverId: 's', characterId: 'c' }],
  ['characters.findMany', 's', ['c']],
  ['characters.ofIdentifier', 's', 'license:1'],
  ['characters.roster', 's', { onlineOnly: true, job: 'cop' }],
  ['characters.jobs', 's', { onlineOnly: false }],
  ['characters.list', ON, PAGE],
  ['characters.list', { search: 'ZOË _%\\', online: true }, PAGE],
  ['characters.onlineCounts'],
  ['members.setRole', memberId, 'admin'],
  ['members.list'],
  ['members.rolesOfSessions', ['x']],
  ['logins.setPassword', memberId, 'hash'],
  ['logins.linkDiscord', memberId, { id: '1', username: ODD }],
  ['logins.list'],
  ['logins.find', memberId],
  ['logins.findByName', 'Owner'],
  ['logins.findByDiscord', '1'],
  ['logins.unlinkDiscord', memberId],
  ['logins.clearTwoFactor', memberId],
  ['logins.dropChallenges', memberId],
  ['sessions.list', memberId],
  ['sessions.markUsed', 'x'],
  ['sessions.end', 'x'],
  ['sessions.removeExpired', new Date()],
  ['sessions.endAllOf', memberId],
  ['invitations.add', { ...invitation, makerId: memberId }],
  ['invitations.list'],
  ['invitations.findByHash', 'h'],
  ['invitations.remove', 'x'],
  ['invitations.removeExpiredBefore', 3],
  ['members.remove', memberId],
  ...['b', 'B', '_', 'é'].map((name) => [
    'roles.put',
    { id: name, name, description: '', rights: [], version: 1 },
  ]),
  ['roles.list'],
  ['roles.find', 'b'],
  ['roles.remove', 'b'],
  [
    'apiKeys.add',
    { id: 'k', name: ODD, secretHash: '', rights: [], makerId: '', makerName: '', createdAt: 1 },
  ],
  ['apiKeys.update', 'k', { revokedAt: 2 }],
  ['apiKeys.list'],
  ['apiKeys.find', 'k'],
  [
    'audit.record',
    { type: 'user', name: ODD },
    [{ action: 'a.b', targetKind: 'k', targetKey: '' }],
  ],
  ['audit.list', { subject: 'A', actorType: 'user', search: 'zo', from: 0.5 }, PAGE],
  ['audit.olderThan', 9, { actorName: ODD }, 5],
  ['audit.choices'],
  ['audit.headlinesAfter', 0, 5],
];

const data = { label: ODD, a: { b: true } };
const stored = { version: 1, title: ODD, updatedBy: '', updatedAt: 1, publishedIn: 1 };
const water = { ...REF, ...stored, published: data, hasDraft: true, draft: data };
const retired = { kind: 'item', key: 'old', ...stored, hasDraft: false, retired: data };
const release = { number: 1, hash: 'h', note: ODD, changeCount: 1, author: '', createdAt: 1 };
const change = { ...REF, before: null, after: data };
const manyChanges = Array.from({ length: 1001 }, (_, key) => ({ ...change, key: `k${key}` }));
const subject = { request: { serverId: 's' } };
const proposal = { id: 'p', subject, title: '', note: '', state: 'scheduled', proposer: {} };
const grant = { id: 'g', serverId: 's', title: '', reason: '', giverId: 'm', giverName: '' };

const content = [
  ['documents.put', [water, water, retired]],
  ['releases.add', release, [change, ...manyChanges]],
  ['documents.find', [REF]],
  ['documents.asReleased', [REF], 1],
  ['documents.list', { having: ['a', 'b'] }, { sort: 'updatedAt', descending: true }, PAGE],
  ['documents.first', { kind: 'item', search: 'WAT' }, 5],
  ['documents.allOfKind', 'item'],
  ['documents.allOfKinds', ['item']],
  ['documents.drafts'],
  ['documents.allPublished'],
  ['documents.retiredSince', 0],
  ['documents.presentKeys', 'item'],
  ['documents.tally'],
  [
    'references.replace',
    [REF],
    [{ ...REF, stage: 'draft', targetKind: 'item', targetKey: 'water' }],
  ],
  ['references.pointingAt', [REF]],
  ['releases.head'],
  ['releases.passedThrough', { release: 1, hash: 'h' }],
  ['releases.find', 1],
  ['releases.list', PAGE],
  ['releases.changesIn', 1, PAGE],
  ['releases.changesBetween', 0, 1],
  ['releases.historyOf', REF, PAGE],
  ['images.add', 'h', Buffer.from([0, 255, 92])],
  ['images.read', 'h'],
  ['proposals.add', proposal, [{ ...change, version: 1 }]],
  ['proposals.find', 'p'],
  ['proposals.open'],
  ['proposals.due', 9],
  ['proposals.changes', 'p', PAGE],
  ['proposals.holding', [REF]],
  ['proposals.move', 'p', 'scheduled', { state: 'done', needsAttention: true }],
  ['proposals.needingAttention'],
  ['proposals.settled', PAGE, ['s']],
  ['grants.add', { ...grant, value: 0.25 }],
  ['grants.unapprovedSince', 'm', 0],
  ['news.lastGrant'],
  ['news.lastProposal'],
  ['news.grantsAfter', 0, 5],
  ['news.proposalsAfter', 0, 5],
  ['news.releasesAfter', 0, 5],
  ['news.changesIn', 1, 5],
  ['scriptItems.put', { serverId: 's', key: 'k', resource: 'r', data, updatedAt: 1 }],
  ['scriptItems.find', 's', ['k']],
  ['scriptItems.keysOn', 's'],
  ['scriptItems.list', { search: 'zo', serverId: 's' }, PAGE],
  ['scriptItems.remove', 's', 'k'],
];

const mirrored = (id) => ({
  inventory: {
    id,
    label: ODD,
    stacks: [{ id: `in ${id}`, item: 'water', count: 2 ** 40, metadata: { serial: 'S' } }],
    ...(id === 'stash-a' && { copy: { readAt: 4 } }),
  },
  patchCount: 0,
  updatedAt: 1,
});
const place = { serverId: 's', inventoryId: ROOTS[0] };
const line = { ...place, unit: 'item', item: 'water', cause: 'give_x', by: ODD, at: 10 };
const loss = { ...line, delta: -3, recoveryId: 'r', serial: null };
const lines = [
  { ...line, delta: 5, serial: 'S', stackId: 'a' },
  { ...line, delta: -1, other: 'elsewhere' },
  loss,
  { ...line, unit: 'money', item: 'bank', delta: 0.5 },
  { ...line, unit: 'money', item: 'cash', delta: 1e21 },
];
const suspect = { serverId: 's', item: 'water', serial: 'S', holders: '', readings: '' };
const recovery = { id: 'r', serverId: 's', type: 'purge', subject: 'water', state: 'purged' };

const economy = [
  ['inventories.put', 's', [...ROOTS, ...ROOTS].map(mirrored)],
  ['inventories.find', 's', ['stash-a']],
  ['history.add', [{ ...place, isWhole: true, patch: { to: null, x: '\0' }, at: 3.5 }]],
  ['recoveries.add', { ...recovery, ...BY }],
  ['ledger.add', lines],
  ['catchingUp.bookedItems', 's', ROOTS],
  ['ledger.of', 's', ROOTS[0], PAGE],
  ['flows.bySource', { unit: 'item' }, SCOPE],
  ['flows.byItem', SCOPE, SCOPE],
  ['flows.peaks', SCOPE],
  ['holders.count', { by: 'item', key: 'water', withCopies: true }],
  ['holders.sightings', 's', ['water'], { stackIds: [], serials: [], rootIds: ['stash-a'] }],
  ['holders.trees', 's', ['stash-a']],
  ['holders.ownRootIds', 's', 5],
  ['inspection.list', { ...ON, search: 'zo' }, PAGE],
  ['inspection.holders', { ...ON, item: 'water' }, PAGE],
  ['inspection.names', 's', ROOTS, ['c']],
  ['wealth.heldItems'],
  ['wealth.richest', new Map([['water', 0.5]]), ['s'], 5],
  ['wealth.wealthiest', 'bank', ['s'], 5],
  ['wealth.wealthiest', undefined, undefined, 5],
  ['serials.repeated'],
  ['serials.suspect', { ...suspect, isRaised: true }],
  ['serials.suspects'],
  ['serials.clear', suspect],
  ['trails.lines', { ...ON, cause: 'give', change: 'created' }, PAGE],
  ['trails.ofOne', 's', { serial: 'S' }, 5],
  ['trails.flows', 's', ROOTS, 'water', 5],
  ['past.rowsUpTo', 's', ROOTS[0], 9],
  ['past.changeUpTo', 's', ROOTS, 9],
  ['past.changeAfter', 's', ROOTS, 0],
  ['past.lastRowId'],
  ['past.changedSince', 's', ROOTS, 0],
  ['past.flowsSince', 's', ROOTS, 0],
  ['past.recoveriesSince', 's', ROOTS, 0, 'unclaimed-'],
  ['recoveries.advance', 'r', 1],
  ['recoveries.move', 'r', ['purged'], { state: 'undone' }],
  ['recoveries.find', 'r'],
  ['recoveries.list', { serverId: 's', states: ['undone'] }],
  ['recoveries.losses', 'r', 0, 5],
  ['recoveries.stillLost', { ...loss, id: 3 }, ROOTS],
  ['recoveries.tally', 'r', 'unclaimed-'],
  ['recoveries.largestLosses', 'r', 5],
  ['recoveries.putAside', [{ recoveryId: 'r', characterId: 'c', inventories: [], itemCount: 2 }]],
  ['recoveries.readAside', 'r', 0, 5],
  ['recoveries.measureAside', { id: 'r', cursor: 1 }],
  ['recoveries.dropAside', 'r'],
  ['health.seenItems'],
  ['health.retired'],
  ['health.imageHashes'],
  ['health.isContentWithin', { documents: 5, characters: 1000 }],
  ['health.dismiss', ['f', 'f'], ODD, 1],
  ['health.dismissals'],
  ['health.restore', ['f']],
  ['pruning.ordinaryLines', 99, 50],
  ['pruning.recoveryLines', 99, 50],
  ['pruning.carriedForward', 's', ROOTS],
  ['pruning.historyAfter', 0, 5],
  ['pruning.historyUpTo', 's', ROOTS[0], 1],
  ['ledger.add', ['\ud800', '\ud801'].map((item) => ({ ...line, item, delta: 1 }))],
  ['inventories.remove', 's', ROOTS],
];

const command = (id, characterId) => ({ id, characterId, ...ON, ...BY, action: {}, spawnId: 'w' });
const reward = { id: 'r', characterId: 'c', state: 'needs_checking', wonAt: 1 };
const rolls = { ...ODDS, serverId: 's', rolls: 2, pityRolls: 0, firstAt: 1, lastAt: 1 };

const giving = [
  ['spawns.add', { id: 'w', serverId: 's', gift: {}, label: '', audience: {}, ...BY }],
  ['commands.add', command('1', 'c')],
  ['commands.addAll', [command('2', 'unknown'), command('3', 'd')]],
  ['commands.due', 's'],
  ['commands.unsettledCounts'],
  ['commands.markSent', ['1']],
  ['commands.settle', 's', '1', { state: 'needs_checking' }],
  ['commands.move', '1', ['needs_checking'], 'done'],
  ['commands.noteExtras', 's', '1', []],
  ['commands.find', '1'],
  ['commands.list', { ...ON, spawnId: 'w' }, PAGE],
  ['spawns.find', 'w'],
  ['spawns.list', ON, PAGE],
  ['spawns.commandsOf', 'w'],
  ['spawns.countWaiting', ON],
  ['spawns.cancelWaiting', 'w'],
  ['spawns.dismiss', ['2']],
  ['reversals.add', { spawnId: 'w', isFollowing: true, ...BY }],
  ['reversals.following'],
  ['reversals.stopFollowing', 'w'],
  ['reversals.find', 'w'],
  ['reversals.noteGiven', 's', '1', []],
  ['reversals.parts', 'w'],
  ['rewards.put', { serverId: 's', reward, overdueAt: 2 }],
  ['rewards.find', 's', 'r'],
  ['rewards.allOn', 's'],
  ['rewards.list', { ...ON, needsChecking: true, overdueBy: 3 }, PAGE],
  ['rewards.changeStore', 's', 'gone', 'new'],
  ['rewards.remove', 's', 'r'],
  ['placedPacks.put', 's', { id: 'p' }],
  ['placedPacks.find', 's', 'p'],
  ['placedPacks.list'],
  ['placedPacks.changeStore', 's', 'gone', 'new'],
  ['placedPacks.remove', 's', 'p'],
  ['tallies.add', rolls, Array(2).fill([ODD, 1])],
  ['tallies.allOn', 's'],
  ['tallies.realRolls', ODDS],
  ['tallies.realDraws', ODDS, 's'],
  ['tallies.remove', rolls],
];

const restoring = [
  ['commands.addAll', [command('4', 'c'), command('5', 'c')]],
  ['catchingUp.openCommands', 's'],
  ['catchingUp.hold', ['4', '5'], 'restored'],
  ['catchingUp.held', 'restored', 's', 5],
  ['catchingUp.resolve', '4', { state: 'done' }],
  ['catchingUp.countHeld', 'restored'],
  ['catchingUp.release', 'restored', 'cancelled'],
  ['catchingUp.proposalsVoidedWith', 'restored'],
  ['catchingUp.mirroredRoots', 's', '', 5],
  ['catchingUp.bookedRoots', 's', '', 5],
  ['catchingUp.auditMark'],
  ['catchingUp.endSessionsAndInvitations'],
];

const alert = { type: 'rise', key: 'k', unit: 'item', item: '', title: '', message: ODD };
const webhook = { id: 'w', name: '', address: '', cursors: {}, largeGrantValue: 0.5, notBefore: 0 };
const form = { form: 'f', formLabel: ODD, button: '', characterId: 'c', characterName: '' };

const reports = [
  ['alerts.raise', { ...alert, serverId: 's', raisedAt: 1 }],
  ['alerts.open', ['s']],
  ['alerts.dismiss', 1, ODD, 2],
  ['alerts.find', 1],
  ['alerts.after', 0],
  ['alerts.lastId'],
  ['alerts.raisedSince', 'rise', 0],
  ['webhooks.add', { ...webhook, createdAt: 1 }],
  ['webhooks.update', 'w', { name: ODD }],
  ['webhooks.claim', 'w', 1, 2.5],
  ['webhooks.holdAll', 9],
  ['webhooks.list'],
  ['webhooks.find', 'w'],
  ['webhooks.enqueue', 'w', [{}, {}, {}], 1],
  ['webhooks.markSent', [1]],
  ['webhooks.markTried', [2], ODD, 1],
  ['webhooks.waiting', 'w', 5],
  ['webhooks.failWaiting', 'w', 'off'],
  ['webhooks.failing'],
  ['webhooks.deliveries', PAGE],
  ['webhooks.forgetSettled', 2],
  ['webhooks.remove', 'w'],
  ['submissions.add', Array(2).fill({ ...form, serverId: 's', at: 1, answers: [] })],
  ['submissions.list', { ...ON, search: 'zo' }, PAGE],
  ['submissions.olderThan', Number.MAX_SAFE_INTEGER, ON, 5],
  ['submissions.forms', ON],
  ['submissions.remove', [1]],
  ['submissions.removeBefore', 2, 5],
  ...['b', 'B', 'b', ODD].map((said) => ['unmatched.add', 'd', said, 1, 2]),
  ['unmatched.list', 'd'],
  ['unmatched.remove', 'd', ODD],
  ['unmatched.removeBefore', 1],
  ['unmatched.removeAll'],
  ['world.addMark', { serverId: 's', mark: {}, at: 1 }, 1],
  ['world.marks'],
  ['world.putGangLocations', 's', [{ id: 'g' }, { id: 'g', label: ODD }]],
  ['world.gangLocations', 's'],
  ['world.removeGangLocations', 's', ['g']],
  ['characters.markAllOffline', 's'],
  ['holders.takeProfiles', 's'],
  ['holders.putProfile', 's', 'c', profile],
  ['servers.remove', 's'],
];

export const steps = (memberId) => [
  ...people(memberId),
  ...content,
  ...economy,
  ...giving,
  ...restoring,
  ...reports,
];
