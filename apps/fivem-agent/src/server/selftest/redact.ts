const HIDDEN = '[hidden]';
const LONGEST = 300;

const PRIVATE_SHAPES = [
  /\b[a-z]+:\/\/[^\s"')]+/gi,
  /\b(?:license2?|steam|discord|fivem|xbl|live|ip|char\d+|dns):[\w.:*-]+/gi,
  /\bhd_[\w-]+/g,
  /\b[\da-f]{32,}\b/gi,
  /\b\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?/g,
  /(?:[\da-f]{0,4}:){2,8}[\da-f]{1,5}\b/gi,
  // A path may hold the name of its owner, and spaces.
  /(?<=['"])(?:[a-z]:)?[\\/][^'"]+/gi,
  /(?<=^|[\s(])(?:[a-z]:)?[\\/]\S+/gi,
];

function asWord(text: string): RegExp {
  const literal = text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\d])${literal}(?![\\p{L}\\d])`, 'giu');
}

/** Makes words that Hotdrop did not write, such as an error's, fit to be posted in public. */
export function redact(text: string, secrets: string[]): string {
  const known = secrets.filter(Boolean).sort((a, b) => b.length - a.length);
  return [...known.map(asWord), ...PRIVATE_SHAPES]
    .reduce((rest, pattern) => rest.replace(pattern, HIDDEN), text.replace(/\s+/g, ' '))
    .slice(0, LONGEST);
}
