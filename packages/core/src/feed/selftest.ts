export type GameProbe = 'ped' | 'position' | 'page';

/** The game gives up after `patienceMs`, in time to tell the server why. */
export type ProbeRequest = { id: string; probe: GameProbe; patienceMs: number };
