import { CLI_ACTOR } from '../../src/server/auth/actor';
import { serverConfigLines } from '../../src/server/servers/download';
import { addServer } from '../../src/server/servers/servers';
import { check } from './checks';
import { type Clock, quiet } from './clock';
import { DashboardHost } from './dashboard-host';
import { diceFor, seedEntropy } from './dice';
import { GameHost } from './game-host';
import { Link } from './link';
import { addressFor, routeConnections } from './network';
import type { RunRecord } from './record';
import { describeStep, type Schedule } from './schedule';
import { Staff } from './staff';
import { readStore } from './stored';

const WARM_UP_MS = 1000;
/** Time to recover, between looks: a link may first have to run into several deadlines. */
const RECOVERY_MS = [1000, 4000, 15_000, 45_000, 60_000, 175_000];

export type Setting = { clock: Clock; dataDir: string; agentFolder: string };

/** One schedule, played on a dashboard and its game servers. */
export class Simulation {
  private readonly links: Link[] = [];
  private readonly games: GameHost[] = [];
  private readonly dashboard: DashboardHost;
  private readonly staff: Staff;

  constructor(
    private readonly schedule: Schedule,
    private readonly setting: Setting,
    private readonly record: RunRecord,
  ) {
    this.dashboard = new DashboardHost(setting.dataDir, this.links, record);
    this.staff = new Staff(this.dashboard, record);
  }

  async run(): Promise<void> {
    const { seed, steps } = this.schedule;
    try {
      await this.setUp();
      for (const [index, step] of steps.entries()) {
        // Afresh for each step, as libraries keep pools of random bytes from earlier schedules.
        seedEntropy(`${seed} ${index}`);
        if (step.type !== 'wait') this.record.note(describeStep(step));
        await this.perform(step);
        await quiet();
        await this.tend();
      }
      await this.recover();
      await this.judge();
    } finally {
      for (const game of this.games) await game.pullPlug();
      for (const link of this.links) link.cut();
      await this.dashboard.close();
    }
  }

  private async setUp(): Promise<void> {
    const { seed, servers } = this.schedule;
    const { clock, agentFolder } = this.setting;
    seedEntropy(`${seed}`);
    await this.dashboard.tend();
    await this.staff.stock();

    const dice = diceFor(~seed);
    for (let server = 0; server < servers; server++) {
      const name = `server ${server}`;
      const { id, token } = await addServer(this.dashboard.running, CLI_ACTOR, {
        name,
        mode: 'live',
      });
      const config = serverConfigLines(addressFor(server), token);
      const link = new Link(name, dice, this.record);
      this.links.push(link);
      this.games.push(new GameHost({ id, name, agentFolder, config }, link, clock, this.record));
    }
    routeConnections((server) => this.links[server].dial(this.dashboard.running?.http));
    await this.tend();
    await this.pass(WARM_UP_MS);
  }

  private perform({ type, server, ...step }): unknown {
    const { staff, dashboard, record } = this;
    const game = this.games[server];
    const command = () => {
      const { character: characterId, item, count, clicks } = step;
      const serverId = game.installation.id;
      return staff.command(type, { serverId, characterId, item, count }, clicks);
    };
    const actions = {
      wait: () => this.pass(step.ms),
      publish: () => staff.publish(step),
      rollBack: () => staff.rollBack(step),
      give: command,
      take: command,
      cancel: () => staff.cancel(step),
      trade: () => game.trade(step),
      mine: () => game.mine(step.character),
      join: () => game.join(step.character),
      leave: () => game.leave(step.character),
      ambush: () => game.link.ambushes.push(step),
      partition: () => game.link.partition(step.forMs),
      killGame: () => game.planKill(step),
      killDashboard: () => Object.assign(dashboard, { plannedKill: step }),
      fillGameDisk: () => Object.assign(game.disk, { plan: step }),
      fillDashboardDisk: () => Object.assign(dashboard, { plannedFullDisk: step }),
      skewGame: () => {
        if (game.skewMs !== step.byMs)
          record.fault("game server's clock jumped", `server ${server}`);
        game.skewMs = step.byMs;
      },
      skewDashboard: () => {
        const before = Date.now();
        this.setting.clock.skew(step.byMs);
        if (Date.now() !== before) record.fault("dashboard's clock jumped", 'dashboard');
      },
    };
    return actions[type]();
  }

  private async tend(): Promise<void> {
    for (const each of [this.dashboard, ...this.games, this.staff]) await each.tend();
  }

  private pass(durationMs: number): Promise<void> {
    return this.setting.clock.pass(durationMs, () => this.tend());
  }

  private check() {
    return check(this.dashboard.running, this.games, this.staff);
  }

  private async recover(): Promise<void> {
    this.record.note('The faults stop');
    for (const each of [this.dashboard, ...this.links, ...this.games]) each.mend();
    const hasCaughtUp = ({ isUp, installation, disk }: GameHost) =>
      isUp &&
      this.dashboard.running.agents.isConnected(installation.id) &&
      readStore(disk).unreported === 0;

    for (const durationMs of RECOVERY_MS) {
      await this.pass(durationMs);
      if (this.games.every(hasCaughtUp) && (await this.check()).problems.length === 0) return;
    }
    if (!this.games.every(hasCaughtUp)) this.record.problem('Stuck: a server has not caught up');
    for (const problem of (await this.check()).problems) this.record.problem(problem);
  }

  /** It must all hold on the disks, too. */
  private async judge(): Promise<void> {
    const { record } = this;
    for (const game of this.games) await game.pullPlug();

    const { problems, servers } = await this.check();
    for (const problem of problems) record.problem(problem);
    for (const { commands, ledger, stored } of servers) {
      for (const { state = 'refused' } of commands) record.count(`Work: commands ${state}`);
      const trades = ledger.filter(({ other, delta }) => other && delta > 0);
      record.count('Work: trades', trades.length);
      record.count('Work: ledger lines', ledger.length);
      record.note(`The end: ${ledger.length} ledger lines, release ${stored.release}`);
    }
  }
}
