import { randomUUID } from 'node:crypto';
import { CLI_ACTOR } from '../../src/server/auth/actor';
import { appRouter } from '../../src/server/routers';
import { type DashboardHost, isInjected } from './dashboard-host';
import type { RunRecord } from './record';
import { MINED, RELABELLED } from './schedule';

const GOODS = {
  coin: { label: 'Coin', weight: 10, stack: true, maxStack: 5 },
  watch: { label: 'Watch', weight: 100 },
  [MINED]: { label: 'Ore', weight: 200, stack: true },
};
/** Too large for one message, and sorted between the items whose labels are watched. */
const BULKY = Array.from({ length: 6 }, (_, index) => `sign_b${index}`);
const BULK = 'x'.repeat(90_000);

type Api = ReturnType<typeof appRouter.createCaller>;
type Request = { id: string; serverId: string; characterId: string; item: string; count: number };

export type Command = {
  type: 'give' | 'take';
  request: Request;
  /** What staff were last told. */
  answer?: 'accepted' | 'refused' | 'cancelled';
};

/** Uses the dashboard's own procedures, and remembers what it was promised. */
export class Staff {
  readonly commands: Command[] = [];
  readonly releases: Array<{ number: number; labels?: Record<string, string>; as?: number }> = [];
  private edits = 0;

  constructor(
    private readonly host: DashboardHost,
    private readonly record: RunRecord,
  ) {}

  stock(): Promise<void> {
    const signs = RELABELLED.map((key) => [key, { label: 'First' }]);
    return this.release({ ...GOODS, ...Object.fromEntries(signs) });
  }

  publish({ keys, inSeveralMessages }): Promise<void> {
    const label = `Edit ${++this.edits}`;
    const bulky = inSeveralMessages ? BULKY.map((key) => [key, { label, extra: { BULK } }]) : [];
    const items = [...keys.map((key) => [key, { label }]), ...bulky];
    return this.release(Object.fromEntries(items.sort(([a], [b]) => a.localeCompare(b))));
  }

  async rollBack({ releases }): Promise<void> {
    const answer = await this.ask(async (api) => {
      const { from } = await api.releases.planRollback({ to: 1 });
      const to = Math.max(1, from - releases);
      return { to, ...(await api.releases.rollBack({ from, to, note: '' })) };
    });
    if (!answer?.value) return;
    this.releases.push({ number: answer.value.release, as: answer.value.to });
    this.record.count('Work: rollbacks');
  }

  async command(type: Command['type'], details: Omit<Request, 'id'>, clicks: number) {
    const command = { type, request: { id: randomUUID(), ...details } };
    this.commands.push(command);
    for (let click = 0; click < clicks; click++) await this.send(command);
  }

  async cancel({ commandsAgo }): Promise<void> {
    const command = this.commands.at(-1 - commandsAgo);
    if (command?.answer !== 'accepted') return;
    const answer = await this.ask((api) => api.commands.cancel({ id: command.request.id }));
    if (answer && 'value' in answer) command.answer = 'cancelled';
  }

  /** Sends again, with the same id, what got no answer. */
  async tend(): Promise<void> {
    for (const command of this.commands) {
      if (!command.answer && this.host.isWell) await this.send(command);
    }
  }

  private async send(command: Command): Promise<void> {
    const request = { ...command.request, reason: 'Simulated' };
    const answer = await this.ask((api) => api.commands[command.type](request));
    if (answer) command.answer ??= 'value' in answer ? 'accepted' : 'refused';
  }

  private async release(items: Record<string, { label: string }>): Promise<void> {
    const answer = await this.ask(async (api) => {
      const documents = [];
      for (const [key, data] of Object.entries(items)) {
        const ref = { kind: 'item', key };
        const [{ version: known = null } = {}] = await api.content.find([ref]);
        const { version } = await api.content.save({ ...ref, version: known, data });
        documents.push({ ...ref, version });
      }
      return api.releases.publish({ documents, note: '' });
    });
    if (!answer?.value) return;
    const labels = Object.entries(items).map(([key, { label }]) => [key, label]);
    this.releases.push({ number: answer.value.release, labels: Object.fromEntries(labels) });
    this.record.count(BULKY[0] in items ? 'Work: releases in several messages' : 'Work: releases');
  }

  /** Undefined if no answer came, or only that the dashboard failed. A refusal has no `value`. */
  private async ask<Value>(call: (api: Api) => Promise<Value>) {
    const app = this.host.running;
    if (!app) return undefined;
    const answer = await call(appRouter.createCaller({ app, member: CLI_ACTOR })).then(
      (value) => ({ value }),
      (error) => this.refusalIn(error),
    );
    return this.host.running === app ? answer : undefined;
  }

  private refusalIn(error) {
    if (isInjected(error)) return undefined;
    if (['NOT_FOUND', 'PRECONDITION_FAILED'].includes(error.code)) {
      this.record.note(`staff are refused: ${error.message}`);
    } else {
      this.record.problem(`A request of staff failed: ${error.stack}`);
    }
    return {};
  }
}
