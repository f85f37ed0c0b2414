/** A process sends its changes at once, and then no more often than this. */
const SEND_EVERY_MS = 20;

export type StateMessage = {
  type: 'state';
  session: number;
  sequence: number;
  /** As JSON, by name. */
  parts: Record<string, string>;
};

/** Something that each process has its own of, and that all can see. */
export type Shared<Value> = {
  /** Call it when this process's value may have changed. */
  update(): void;
  /** By process, the latest to have changed last. */
  others(): Map<string, Value>;
};

type Part = { read(): unknown; onChange(): void; sent?: string };
type Heard = { sequence: number; json: string; value: unknown };

/** A part is always sent whole, and all are repeated, so a lost message is only a delay. */
export class States {
  private readonly parts = new Map<string, Part>();
  /** By part, then by process. */
  private readonly heard = new Map<string, Map<string, Heard>>();
  private sequence = 0;
  private sentAt = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (message: Omit<StateMessage, 'session'>) => void) {}

  share<Value>(name: string, read: () => Value, onChange: () => void): Shared<Value> {
    this.parts.set(name, { read, onChange });
    this.sendSoon();
    const others = () =>
      new Map([...(this.heard.get(name) ?? [])].map(([id, { value }]) => [id, value as Value]));
    return { update: () => this.sendSoon(), others };
  }

  sendAll(): void {
    for (const part of this.parts.values()) part.sent = undefined;
    this.sendChanged();
  }

  hear(processId: string, { sequence, parts }: StateMessage): void {
    const changed: string[] = [];
    for (const [name, json] of Object.entries(parts)) {
      const byProcess = this.heard.get(name) ?? new Map<string, Heard>();
      this.heard.set(name, byProcess);
      const before = byProcess.get(processId);
      if (before && before.sequence > sequence) continue;
      if (before?.json !== json) {
        byProcess.delete(processId);
        changed.push(name);
      }
      byProcess.set(processId, { sequence, json, value: JSON.parse(json) });
    }
    for (const name of changed) this.parts.get(name)?.onChange();
  }

  forget(processId: string): void {
    for (const [name, byProcess] of this.heard) {
      if (byProcess.delete(processId)) this.parts.get(name)?.onChange();
    }
  }

  private sendSoon(): void {
    const waitMs = Math.max(0, this.sentAt + SEND_EVERY_MS - performance.now());
    this.timer ??= setTimeout(() => this.sendChanged(), waitMs);
  }

  private sendChanged(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const parts: StateMessage['parts'] = {};
    for (const [name, part] of this.parts) {
      const json = JSON.stringify(part.read());
      if (json !== part.sent) parts[name] = json;
      part.sent = json;
    }
    if (Object.keys(parts).length === 0) return;
    this.sentAt = performance.now();
    this.sequence += 1;
    this.send({ type: 'state', sequence: this.sequence, parts });
  }
}
