import { KINDS } from '@hotdrop/core/kinds';
import type { SetupStep } from '@hotdrop/core/protocol';
import { version } from '../../../package.json';
import type { Agent } from '../agent';
import { describeSetup } from '../bridges/setup';
import { describePart } from '../bridges/wording';
import type { DashboardLink } from '../link/dashboard-link';
import { log } from '../runtime/log';
import { Selftest } from '../selftest/selftest';
import { whereaboutsOf } from '../world/whereabouts';

const PROBLEMS_SHOWN = 5;
const USAGE = 'Usage: hotdrop status | hotdrop selftest | hotdrop reconnect | hotdrop here [note]';

function stepLines({ level, title, detail, paste }: SetupStep): string[] {
  const pasted = paste?.text.split('\n').map((line) => `  In ${paste.into}: ${line}`) ?? [];
  return [`To do (${level}): ${title}. ${detail}`, ...pasted];
}

function statusLines(agent: Agent, link: DashboardLink): string[] {
  const { content, framework, journal } = agent;
  const { release, problems, problemCount } = agent.releases.receipt();
  const counts = KINDS.map((kind) => {
    const inUse = content.keysOf(kind).filter((key) => !content.get(kind, key)?.retired);
    return `${kind.plural}: ${inUse.length}`;
  });
  const setup = describeSetup(agent);
  return [
    `Hotdrop ${version}`,
    `Dashboard: ${link.describe()}`,
    `Release: ${release} (${counts.join(', ')})`,
    `Framework: ${describePart(setup.framework)}. Inventory: ${describePart(setup.inventory)}.`,
    `Players loaded: ${framework.online().length}`,
    `Journal records waiting for the dashboard: ${journal.unacknowledged}`,
    `Content problems: ${problemCount}`,
    ...problems
      .slice(0, PROBLEMS_SHOWN)
      .map((each) => `  ${each.kind} "${each.key}": ${each.message}`),
    ...setup.steps.flatMap(stepLines),
  ];
}

function markHere({ framework }: Agent, link: DashboardLink, player: number, note: string): string {
  const character = framework.bySource(player);
  const here = character && whereaboutsOf(character);
  if (!here) return 'Only a player who has spawned can mark a spot.';
  const isSent = link.sendMark({ ...here, note: note.slice(0, 200) });
  return isSent ? "Marked. It is on the dashboard's map." : 'The dashboard is not connected.';
}

/** `hotdrop …` in the console, or for a player with the ACE `command.hotdrop`. */
export function registerConsoleCommand(agent: Agent, link: DashboardLink): void {
  const selftest = new Selftest(agent, link);

  function answer(player: number, [subcommand, ...words]: string[]): string[] {
    if (subcommand === 'here') return [markHere(agent, link, player, words.join(' '))];
    if (subcommand === 'status') return statusLines(agent, link);
    if (subcommand === 'selftest') return [selftest.start(player)];
    if (subcommand !== 'reconnect') return [USAGE];
    link.reconnect();
    return ['Connecting again with the current hotdrop_url and hotdrop_token.'];
  }

  const restricted = true;
  RegisterCommand(
    'hotdrop',
    (player: number, args: string[]) => {
      for (const line of answer(player, args)) {
        if (player > 0) agent.framework.notify(player, line);
        else log.info(line);
      }
    },
    restricted,
  );
}
