import { SaxesParser } from 'saxes';
import { IMPORT_LIMITS } from '../limits';
import { excerpt, ImportFailure } from '../report';

export type XmlElement = {
  name: string;
  line: number;
  attributes: Record<string, string>;
  children: XmlElement[];
  comments: string[];
  text: string;
  /** Where the first text that is not blank starts. */
  textLine?: number;
};

export type XmlVisitor = {
  /** Elements that only hold others. They are not collected, so memory goes by the entry. */
  wrappers: readonly string[];
  onEntry(element: XmlElement): void;
  onStrayText(text: string, line: number): void;
};

const SPECIAL_MARKUP =
  /<!--([\s\S]*?)(-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?xml\s[^<>]*>|<!(?:DOCTYPE|ENTITY)/gi;

const breaksIn = (text: string) => text.length - text.replaceAll('\n', '').length;

/**
 * Mends, line for line, what files in use have and XML forbids: rows of dashes in comments, and a
 * declaration that is not at the very start.
 */
function wellFormed(text: string): string {
  function mend(markup: string, comment: string | undefined, end: string, offset: number) {
    if (comment !== undefined && end) return `<!--${comment.replace(/-(?=-|$)/g, ' ')}-->`;
    if (markup.startsWith('<![')) return markup;
    if (markup.startsWith('<?')) return '\n'.repeat(breaksIn(markup));
    throw new ImportFailure(
      comment === undefined
        ? 'XML with a DOCTYPE or entities is not read, and the game needs neither. Remove it.'
        : 'This comment is never closed. End it with -->.',
      breaksIn(text.slice(0, offset)) + 1,
    );
  }
  return text.replace(SPECIAL_MARKUP, mend);
}

/** Hands over each outermost element that is not a wrapper. Throws an `ImportFailure`. */
export function visitXml(text: string, visitor: XmlVisitor): void {
  // As a fragment, so that pasted entries and files joined end to end are read too.
  const parser = new SaxesParser({ fragment: true, xmlns: false });
  const open: XmlElement[] = [];
  let [depth, parts, tagLine] = [0, 0, 1];

  function fail(message: string): never {
    throw new ImportFailure(message, parser.line);
  }

  function countPart() {
    if (++parts <= IMPORT_LIMITS.xmlEntryParts) return;
    const limit = IMPORT_LIMITS.xmlEntryParts.toLocaleString('en');
    fail(`An entry has more than ${limit} elements, attributes and comments.`);
  }

  function addText(piece: string) {
    const parent = open.at(-1);
    const start = piece.trimStart();
    const line = start ? Math.max(1, parser.line - breaksIn(start)) : undefined;
    if (parent) {
      parent.text += piece;
      parent.textLine ??= line;
    } else if (line) {
      visitor.onStrayText(start, line);
    }
  }

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '');
    fail(`XML syntax error: ${excerpt(reason)}.`);
  });
  parser.on('opentagstart', () => {
    // The parser has read the character after the name, which may have been a line break.
    tagLine = parser.column === 0 ? parser.line - 1 : parser.line;
    if (open.length === 0) parts = 0;
    countPart();
    if (++depth <= IMPORT_LIMITS.xmlDepth) return;
    fail(`The XML is nested more than ${IMPORT_LIMITS.xmlDepth} levels deep.`);
  });
  parser.on('attribute', countPart);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === 0 && visitor.wrappers.includes(name)) return;
    const element = { name, line: tagLine, attributes, children: [], comments: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    depth -= 1;
    const element = open.pop();
    if (element && open.length === 0) visitor.onEntry(element);
  });
  parser.on('comment', (comment) => {
    if (open.length > 0) countPart();
    open.at(-1)?.comments.push(comment);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(wellFormed(text)).close();
}
