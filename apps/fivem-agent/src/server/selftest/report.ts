import { PROTOCOL_VERSION } from '@hotdrop/core/protocol';
import { version } from '../../../package.json';
import type { Bridges } from '../bridges/bridges';
import { describePart } from '../bridges/wording';
import type { Outcome } from './check';

export type Result = Outcome & { name: string };

export function tally(results: Result[]): string {
  const count = (wanted: Result['status']) =>
    results.filter(({ status }) => status === wanted).length;
  return `${count('PASS')} passed, ${count('FAIL')} failed, ${count('SKIP')} skipped`;
}

function resultLines(result: Result): string[] {
  const line = `${result.status} ${result.name}: ${result.detail}`;
  return result.status === 'FAIL' ? [line, `     To do: ${result.advice}`] : [line];
}

export function reportLines({ framework, inventory }: Bridges, results: Result[]): string[] {
  const gameBuild = GetConvarInt('sv_enforceGameBuild', 0) || 'not set';
  return [
    '--- Hotdrop selftest ---',
    `Hotdrop ${version}, protocol ${PROTOCOL_VERSION}`,
    `${GetConvar('version', 'FXServer of unknown version')}, game build ${gameBuild}`,
    `Node ${process.versions.node} on ${process.platform}`,
    `Framework: ${describePart(framework.describe())}`,
    `Inventory: ${describePart(inventory.describe())}`,
    ...results.flatMap(resultLines),
    `--- ${tally(results)} ---`,
  ];
}
