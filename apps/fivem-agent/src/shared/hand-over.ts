import type { Handover } from '@hotdrop/core/loading-screen';

/** Gives each connecting player's loading screen some data. It defers nothing, so nobody waits. */
export function handOver(dataFor: (playerName: string) => Handover | undefined): void {
  on('playerConnecting', (name: unknown, _setKickReason: unknown, deferrals: unknown) => {
    // A client can fake this event, but cannot put functions into it.
    const { handover }: Record<string, unknown> = Object(deferrals);
    if (typeof handover !== 'function') return;
    const data = dataFor(String(name));
    if (data) handover(data);
  });
}
