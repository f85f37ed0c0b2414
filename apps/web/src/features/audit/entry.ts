import { findKind } from '@hotdrop/core/kinds';
import { capitalise } from '../../ui/format';
import type { Outputs } from '../api/client';

export type AuditEntry = Outputs['audit']['list']['rows'][number];

const ACTIONS: Record<string, string> = {
  'draft.save': 'Saved a draft',
  'draft.delete': 'Deleted',
  'draft.discard': 'Discarded a draft',
  'draft.bulkEdit': 'Edited in bulk',
  'draft.import': 'Imported',
  'release.publish': 'Published',
  'release.rollback': 'Rolled back',
  'review.propose': 'Asked for approval',
  'review.schedule': 'Scheduled a release',
  'review.approve': 'Approved',
  'review.reject': 'Rejected',
  'review.withdraw': 'Withdrew a proposal',
  'review.void': 'Voided a proposal',
  'review.fail': 'Could not carry out a proposal',
  'review.dismiss': 'Marked a proposal as seen',
  'review.rules': 'Changed the rules for review',
  'server.unreadableReport': 'Sent a report that could not be read',
  'customItem.add': 'Added a custom item',
  'customItem.edit': 'Edited a custom item',
  'customItem.remove': 'Removed a custom item',
  'health.dismiss': 'Dismissed a health finding',
  'health.restore': 'Brought back a health finding',
  'image.upload': 'Uploaded an image',
  'player.give': 'Gave items',
  'player.take': 'Took items',
  'player.rollLoot': 'Rolled loot',
  'player.setGroup': 'Set a job or gang',
  'player.setMoney': 'Set a balance',
  'player.giveMoney': 'Gave money',
  'player.checkCommand': 'Checked a command',
  'player.cancelCommand': 'Cancelled a command',
  'player.releaseReward': 'Gave a waiting reward',
  'player.cancelReward': 'Cancelled a waiting reward',
  'player.checkReward': 'Checked a reward',
  'player.loseReward': 'Lost a waiting reward with its KVP store',
  'spawn.create': 'Spawned',
  'spawn.resend': 'Sent a spawn again',
  'spawn.cancel': 'Cancelled the rest of a spawn',
  'spawn.reverse': 'Reversed a spawn',
  'alert.dismiss': 'Dismissed an alert',
  'ledger.setRetention': 'Set how long the ledger is kept',
  'submission.delete': 'Deleted submissions',
  'submission.export': 'Exported submissions',
  'submission.setRetention': 'Set how long submissions are kept',
  'voice.keepUnmatched': 'Set whether sentences that match nothing are kept',
  'voice.clearUnmatched': 'Cleared sentences that matched nothing',
  'look.submissions': 'Read submissions',
  'look.store': 'Listed the document store',
  'look.collection': 'Queried a collection',
  'look.player': 'Looked at a player',
  'look.inventory': 'Looked at an inventory',
  'look.holders': 'Searched for holders',
  'look.trail': "Followed an item's trail",
  'look.ledger': 'Read the ledger',
  'inventory.addItems': 'Gave items',
  'inventory.takeStack': 'Took items',
  'inventory.moveStack': 'Moved items',
  'inventory.editMetadata': "Edited an item's metadata",
  'inventory.repairStack': 'Repaired an item',
  'inventory.confiscate': 'Confiscated',
  'inventory.restore': 'Restored an inventory',
  'inventory.purge': 'Purged an item',
  'inventory.undoPurge': 'Undid a purge',
  'map.placeLocation': 'Placed a gang location',
  'map.loseLocation': 'Reported a gang location gone',
  'map.removeLocation': 'Removed a gang location',
  'map.placePack': 'Placed a pack',
  'map.removePack': 'Removed a placed pack',
  'map.teleport': 'Teleported an admin',
  'map.setBackground': "Changed the map's background",
  'apiKey.create': 'Made an API key',
  'apiKey.revoke': 'Revoked an API key',
  'webhook.add': 'Added a webhook',
  'webhook.update': 'Changed a webhook',
  'webhook.turnOn': 'Turned a webhook on',
  'webhook.turnOff': 'Turned a webhook off',
  'webhook.test': 'Tested a webhook',
  'webhook.remove': 'Removed a webhook',
  'speech.change': 'Changed a speech service',
  'speech.test': 'Tested a speech service',
  'backup.make': 'Made a backup',
  'backup.setSchedule': 'Changed the schedule of backups',
  'backup.restore': 'Restored a backup',
  'backup.sendHeld': 'Sent the commands that a restore held',
  'backup.cancelHeld': 'Cancelled the commands that a restore held',
  'server.add': 'Added a server',
  'server.update': 'Changed a server',
  'server.rotateToken': 'Replaced a token',
  'server.useCatalogue': "Used the catalogue's values",
  'server.keepOwnValues': "Kept a server's values",
  'server.loseStore': 'Reported a new KVP store',
  'server.findStore': 'Reported an earlier KVP store',
  'server.restoreMirror': 'Restored inventories from the mirror',
  'server.discardMirror': "Discarded a lost store's mirror",
  'server.remove': 'Removed a server',
  'audit.export': 'Exported the audit log',
  'role.add': 'Added a role',
  'role.edit': 'Edited a role',
  'role.remove': 'Deleted a role',
  'member.add': 'Added a member',
  'member.setRole': "Changed a member's role",
  'member.remove': 'Removed a member',
  'member.password': 'Changed their password',
  'member.resetPassword': 'Reset a password',
  'member.invite': 'Made an invitation',
  'member.revokeInvitation': 'Revoked an invitation',
  'member.join': 'Accepted an invitation',
  'member.linkDiscord': 'Linked Discord',
  'member.unlinkDiscord': 'Unlinked Discord',
  'member.discordApp': 'Changed Discord sign-in',
  'member.twoFactorOn': 'Turned two-factor on',
  'member.twoFactorOff': 'Turned two-factor off',
  'member.twoFactorRule': 'Changed the two-factor rule',
  'member.resetTwoFactor': 'Reset two-factor',
  'member.newRecoveryCodes': 'Made new recovery codes',
  'member.useRecoveryCode': 'Used a recovery code',
  'member.revokeSession': 'Revoked a session',
};

const SUBJECTS: Record<string, string> = {
  audit: 'Audit log',
  look: 'Looking',
  member: 'Team',
  review: 'Reviews',
};

export const ACTOR_LABELS: Record<AuditEntry['actorType'], string> = {
  user: 'Staff',
  key: 'API key',
  cli: 'Command line',
  script: 'Script',
  system: 'System',
};

/** `customItem` reads "Custom item", so that a name needs no label in order to be shown. */
function inWords(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return capitalise(words.replace(/^api\b/, 'API'));
}

export function describeSubject(subject: string): string {
  return SUBJECTS[subject] ?? inWords(subject);
}

export function describeKind(kind: string): string {
  return findKind(kind)?.singular ?? inWords(kind);
}

export function describeAction({ action }: AuditEntry): string {
  return ACTIONS[action] ?? inWords(action.replace('.', ': '));
}

export function describeTarget({ targetKind: kind, targetKey: key }: AuditEntry): string {
  return kind === 'release' ? `Release ${key}` : `${describeKind(kind)} "${key}"`;
}
