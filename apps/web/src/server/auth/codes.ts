import { randomInt } from 'node:crypto';

// No 0, O, 1 or I. Twelve of these make 60 bits, which cannot be guessed over a network.
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

/** Puts what someone typed into the form that `newCode` gives. */
export function tidyCode(typed: string): string {
  const characters = typed.toUpperCase().replace(/[\s-]/g, '');
  return characters.replace(/.{4}(?!$)/g, '$&-');
}

/** A secret for a person to read and type. */
export function newCode(): string {
  return tidyCode(Array.from({ length: 12 }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''));
}
