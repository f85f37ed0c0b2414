export type PackMessage = { type: 'close' };
