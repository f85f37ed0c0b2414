import { router } from '../trpc/procedures';
import { auditRouter } from './audit';
import { automationRouter } from './automation';
import { backupsRouter } from './backups';
import { contentRouter, scriptItemsRouter } from './content';
import { documentStoreRouter } from './document-store';
import { economyRouter } from './economy';
import { eventsRouter } from './events';
import { exportsRouter } from './exports';
import { healthRouter } from './health';
import { importsRouter } from './imports';
import { inventoriesRouter } from './inventories';
import { lootRouter } from './loot';
import { mapRouter } from './map';
import { commandsRouter, playersRouter } from './players';
import { recoveryRouter } from './recovery';
import { releasesRouter } from './releases';
import { reviewsRouter } from './reviews';
import { rewardsRouter } from './rewards';
import { scriptsRouter } from './scripts';
import { serversRouter } from './servers';
import { sessionRouter, starterRouter } from './session';
import { accountRouter, invitationsRouter, signInRouter } from './sign-in';
import { spawnsRouter } from './spawns';
import { speechRouter } from './speech';
import { submissionsRouter } from './submissions';
import { teamRouter } from './team';
import { voiceRouter } from './voice';

export const appRouter = router({
  account: accountRouter,
  audit: auditRouter,
  automation: automationRouter,
  backups: backupsRouter,
  commands: commandsRouter,
  content: contentRouter,
  documentStore: documentStoreRouter,
  economy: economyRouter,
  events: eventsRouter,
  exports: exportsRouter,
  health: healthRouter,
  imports: importsRouter,
  inventories: inventoriesRouter,
  invitations: invitationsRouter,
  loot: lootRouter,
  map: mapRouter,
  players: playersRouter,
  recovery: recoveryRouter,
  releases: releasesRouter,
  reviews: reviewsRouter,
  rewards: rewardsRouter,
  scriptItems: scriptItemsRouter,
  servers: serversRouter,
  scripts: scriptsRouter,
  session: sessionRouter,
  signIn: signInRouter,
  spawns: spawnsRouter,
  speech: speechRouter,
  starter: starterRouter,
  submissions: submissionsRouter,
  team: teamRouter,
  voice: voiceRouter,
});

export type AppRouter = typeof appRouter;
