import type { Notice } from '@hotdrop/db';

/** Discord's. It counts characters, and a JavaScript length is never less than that. */
const LIMITS = { embeds: 10, description: 4096, total: 6000 };
const OWN_LIMITS = { line: 1000, text: 3000, digestLine: 200 };

const COLOURS: Record<Notice['tone'], number> = {
  info: 0x3b82f6,
  success: 0x22a559,
  warning: 0xe8a317,
  danger: 0xdc3545,
};

type Embed = { title: string; description: string; color: number; timestamp?: string };
export type Message = { embeds: Embed[]; allowed_mentions: { parse: [] } };

const UNPRINTABLE = /[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu;
const PUNCTUATION = /[!-/:-@[-`{-~]/;

/** One line of at most `limit` that shows as it was typed: no format, link, emoji or mention. */
export function plainLine(text: string, limit: number): string {
  let line = '';
  for (const character of text.replace(UNPRINTABLE, ' ').trim()) {
    const escaped = PUNCTUATION.test(character) ? `\\${character}` : character;
    if (line.length + escaped.length >= limit) return `${line}…`;
    line += escaped;
  }
  return line;
}

/** As many from the start as stay within `limit`. */
function fitting<Part>(parts: Part[], limit: number, sizeOf: (part: Part) => number): Part[] {
  let size = 0;
  return parts.filter((part) => {
    size += sizeOf(part);
    return size <= limit;
  });
}

const fittingLines = (lines: string[], limit: number) =>
  fitting(lines, limit, (line) => line.length + 1);

// The link is not the embed's `url`, since Discord hides all but one of those that share it.
function embedOf({ title, lines, tone, path, at }: Notice, publicUrl?: string): Embed {
  const plain = lines.map((line) => plainLine(line, OWN_LIMITS.line)).filter(Boolean);
  const shown = fittingLines(plain, OWN_LIMITS.text);
  if (shown.length < plain.length) shown.push('…');
  if (publicUrl) shown.push(`[Open in Hotdrop](${publicUrl}${path})`);
  const timestamp = new Date(at).toISOString();
  return { title, description: shown.join('\n'), color: COLOURS[tone], timestamp };
}

function digestOf(notices: Notice[]) {
  const all = notices.map(
    ({ title, lines: [first = ''] }) => `**${title}** ${plainLine(first, OWN_LIMITS.digestLine)}`,
  );
  const lines = fittingLines(all, LIMITS.description);
  const title = `${lines.length} things happened`;
  const embeds = [{ title, description: lines.join('\n'), color: COLOURS.info }];
  return { embeds, count: lines.length };
}

function inFull(notices: Notice[], publicUrl?: string) {
  const all = notices.map((notice) => embedOf(notice, publicUrl));
  const embeds = fitting(all, LIMITS.total, (each) => each.title.length + each.description.length);
  return { embeds, count: embeds.length };
}

/** One message for the first `count` of the notices. A burst gets a line for each. */
export function messageOf(notices: Notice[], publicUrl?: string) {
  const isBurst = notices.length > LIMITS.embeds;
  const { embeds, count } = isBurst ? digestOf(notices) : inFull(notices, publicUrl);
  const message: Message = { embeds, allowed_mentions: { parse: [] } };
  return { message, count };
}
