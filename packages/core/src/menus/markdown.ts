export type MarkdownSpan = string | { tag: 'strong' | 'em' | 'code'; spans: MarkdownSpan[] };

// Marks that are never closed cost time by the square of the length.
const LONGEST_PARSED = 4000;

/** What stands between two marks, where an escaped mark closes nothing. */
const INSIDE = String.raw`(?=\S)(?:\\.|[^\\])+?(?<=\S)`;

const MARKS = new RegExp(
  [
    String.raw`\\(?<escaped>[\\*_\x60])`,
    String.raw`\x60(?<code>[^\x60\n]+)\x60`,
    String.raw`\*\*(?<strong>${INSIDE})\*\*(?!\*)`,
    String.raw`\*(?!\*)(?<em>${INSIDE})(?<!(?<!\\)\*)\*(?!\*)`,
    // Only round whole words, so that snake_case stays as it is.
    String.raw`(?<!\w)(?<bars>__?)(?!_)(?<barred>${INSIDE})\k<bars>(?!\w)`,
  ].join('|'),
  'gs',
);

function spanOf({ groups = {} }: RegExpExecArray): MarkdownSpan {
  const { escaped, code, strong, em, bars, barred } = groups;
  if (escaped) return escaped;
  if (code) return { tag: 'code', spans: [code] };
  const tag = strong || bars === '__' ? 'strong' : 'em';
  return { tag, spans: parseMarkdown(strong ?? em ?? barred ?? '') };
}

/** Bold, italics and code. It knows no links, images or HTML, so those stay text. */
export function parseMarkdown(text: string): MarkdownSpan[] {
  if (text.length > LONGEST_PARSED) return [text];
  const spans: MarkdownSpan[] = [];
  let end = 0;
  for (const match of text.matchAll(MARKS)) {
    spans.push(text.slice(end, match.index), spanOf(match));
    end = match.index + match[0].length;
  }
  return [...spans, text.slice(end)].filter((span) => span !== '');
}
