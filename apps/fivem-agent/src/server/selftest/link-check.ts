import type { DashboardLink } from '../link/dashboard-link';
import { type Check, failed, passed } from './check';

const ADVICE =
  'Run "hotdrop status", and see "When it does not connect" in the installation guide.';

const FAILURES = {
  timeout: failed(
    'The connection is open, but the dashboard did not answer in time.',
    'Check that it still runs, and any proxy in between. Then run "hotdrop reconnect".',
  ),
  offline: failed('The connection ended before the dashboard answered.', ADVICE),
  failed: failed('The dashboard could not answer.', 'Update the dashboard.'),
};

export function linkCheck(link: DashboardLink, hide: (text: string) => string): Check {
  return {
    name: 'Link',
    advice: ADVICE,
    *run(deadlineMs) {
      const sentAt = Date.now();
      const answer = yield* link.ping(deadlineMs);
      if (!answer) return failed(`Dashboard: ${hide(link.describe())}`, ADVICE);
      if (!answer.ok) return FAILURES[answer.error];
      return passed(`Dashboard ${answer.value.version} answered in ${Date.now() - sentAt} ms.`);
    },
  };
}
