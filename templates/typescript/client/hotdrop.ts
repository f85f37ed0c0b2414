import type { HotdropClient } from '../types/hotdrop';

// Always `globalThis.exports`: a bundler can take a bare `exports` for CommonJS's.
export const hotdrop = globalThis.exports.hotdrop as unknown as HotdropClient;
