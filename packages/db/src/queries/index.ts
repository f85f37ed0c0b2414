import { alertQueries } from './alerts';
import { apiKeyQueries } from './api-keys';
import { auditQueries } from './audit';
import { catchingUpQueries } from './catching-up';
import { characterQueries } from './characters';
import { commandQueries } from './commands';
import { documentQueries } from './documents';
import { flowQueries } from './flows';
import { grantQueries } from './grants';
import { healthQueries } from './health';
import { historyQueries } from './history';
import { holderQueries } from './holders';
import { imageQueries } from './images';
import { inspectionQueries } from './inspection';
import { inventoryQueries } from './inventories';
import { invitationQueries } from './invitations';
import { ledgerQueries } from './ledger';
import { loginQueries } from './logins';
import { memberQueries } from './members';
import { newsQueries } from './news';
import { pastQueries } from './past';
import { placedPackQueries } from './placed-packs';
import { proposalQueries } from './proposals';
import { pruningQueries } from './pruning';
import { recoveryQueries } from './recoveries';
import { referenceQueries } from './references';
import { releaseQueries } from './releases';
import { reversalQueries } from './reversals';
import { rewardQueries } from './rewards';
import { roleQueries } from './roles';
import { scriptItemQueries } from './script-items';
import { serialQueries } from './serials';
import { serverQueries } from './servers';
import { sessionQueries } from './sessions';
import { settingQueries } from './settings';
import { spawnQueries } from './spawns';
import { submissionQueries } from './submissions';
import type { Orm } from './support';
import { tallyQueries } from './tallies';
import { trailQueries } from './trails';
import { unmatchedQueries } from './unmatched';
import { wealthQueries } from './wealth';
import { webhookQueries } from './webhooks';
import { worldQueries } from './world';

export function createQueries(orm: Orm) {
  return {
    alerts: alertQueries(orm),
    apiKeys: apiKeyQueries(orm),
    audit: auditQueries(orm),
    catchingUp: catchingUpQueries(orm),
    characters: characterQueries(orm),
    commands: commandQueries(orm),
    documents: documentQueries(orm),
    flows: flowQueries(orm),
    grants: grantQueries(orm),
    health: healthQueries(orm),
    history: historyQueries(orm),
    holders: holderQueries(orm),
    images: imageQueries(orm),
    inspection: inspectionQueries(orm),
    inventories: inventoryQueries(orm),
    invitations: invitationQueries(orm),
    ledger: ledgerQueries(orm),
    logins: loginQueries(orm),
    members: memberQueries(orm),
    news: newsQueries(orm),
    past: pastQueries(orm),
    placedPacks: placedPackQueries(orm),
    proposals: proposalQueries(orm),
    pruning: pruningQueries(orm),
    recoveries: recoveryQueries(orm),
    references: referenceQueries(orm),
    releases: releaseQueries(orm),
    reversals: reversalQueries(orm),
    rewards: rewardQueries(orm),
    roles: roleQueries(orm),
    scriptItems: scriptItemQueries(orm),
    serials: serialQueries(orm),
    servers: serverQueries(orm),
    sessions: sessionQueries(orm),
    settings: settingQueries(orm),
    spawns: spawnQueries(orm),
    submissions: submissionQueries(orm),
    tallies: tallyQueries(orm),
    trails: trailQueries(orm),
    unmatched: unmatchedQueries(orm),
    webhooks: webhookQueries(orm),
    wealth: wealthQueries(orm),
    world: worldQueries(orm),
  };
}

export type Queries = ReturnType<typeof createQueries>;
