import type { SetupPart } from '@hotdrop/core/protocol';

const NAMED = 10;

export function describePart({ label, version, state }: SetupPart): string {
  return [label, version, state !== 'running' && `(${state})`].filter(Boolean).join(' ');
}

export function listSome(names: string[]): string {
  const more = names.length > NAMED ? ` and ${names.length - NAMED} more` : '';
  return names.slice(0, NAMED).join(', ') + more;
}
