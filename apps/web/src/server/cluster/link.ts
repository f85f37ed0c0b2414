/** The right to do something that only one process may do at a time. */
export type Claim = {
  /** Aborts when this process can no longer be sure of it. Stop at once: another may take it. */
  lost: AbortSignal;
  release(): Promise<void>;
};

/** What processes need of the database that they share. A message can be late, or get lost. */
export type Link = {
  /** Names this process's session, which ends when the process does. Undefined while it has none. */
  readonly session: number | undefined;
  /** Keeps the session alive, or opens a new one. Gives every process's session. */
  beat(): Promise<number[]>;
  /** Undefined if it is taken, by this process or another. */
  claim(name: string): Promise<Claim | undefined>;
  send(message: string): void;
  onMessage(hear: (message: string) => void): void;
  close(): Promise<void>;
};
