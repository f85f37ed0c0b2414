import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { SHORT_LIVED_CODE } from '../../scripts/v8-flags.mjs';

/** The test browser resolves this name to the loopback address, yet treats it as insecure. */
export const LAN_HOST = 'dashboard.test';

const CLI = fileURLToPath(new URL('../../bin/hotdrop.mjs', import.meta.url));

/** The built product, started as an owner starts it. */
export class Dashboard {
  url = '';
  private output = '';
  private process: ChildProcess | undefined;

  constructor(private readonly folder: string) {}

  /** After a stop, it comes back on the same port. */
  async start(): Promise<void> {
    const PORT = this.url ? new URL(this.url).port : '0';
    const env = {
      ...process.env,
      HOTDROP_DATA_DIR: 'data',
      HOST: '127.0.0.1',
      PORT,
      HOTDROP_PUBLIC_URL: '',
    };
    // Run from its own folder, so that a developer's `.env` is not read.
    const child = spawn(process.execPath, [...SHORT_LIVED_CODE, CLI, 'start'], {
      env,
      cwd: this.folder,
    });
    this.process = child;
    this.output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        this.output += chunk;
      });
    }
    this.url = await this.printed(/running at (\S+)\s/);
  }

  oneTimeCode(): Promise<string> {
    return this.printed(/one-time code: (\S+)\s/);
  }

  async stop(): Promise<void> {
    const child = this.process;
    this.process = undefined;
    if (!child || child.exitCode !== null) return;
    child.kill();
    await once(child, 'exit');
  }

  private printed(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const found = pattern.exec(this.output)?.[1];
        if (found) resolve(found);
      };
      this.process?.stdout?.on('data', look);
      this.process?.on('close', () => reject(new Error(`Hotdrop stopped:\n${this.output}`)));
      look();
    });
  }
}
