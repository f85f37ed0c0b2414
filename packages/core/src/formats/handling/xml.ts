import { SaxesParser } from 'saxes';
import { MAX_DOCUMENT_CHARACTERS } from '../../content/document';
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

function breaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

/**
 * The text in pieces, with only the line breaks left of what files in use have and XML forbids:
 * comments with rows of dashes, and a declaration that is not at the very start.
 */
function* wellFormed(text: string): Generator<string> {
  let position = 0;
  for (const { 0: markup, 1: comment, 2: end, index } of text.matchAll(SPECIAL_MARKUP)) {
    if (markup.startsWith('<![') || (end && !/-(-|$)/.test(comment ?? ''))) continue;
    if (!end && !markup.startsWith('<?')) {
      throw new ImportFailure(
        comment === undefined
          ? 'XML with a DOCTYPE or entities is not read, and the game needs neither. Remove it.'
          : 'This comment is never closed. End it with -->.',
        breaksIn(text.slice(0, index)) + 1,
      );
    }
    yield text.slice(position, index) + '\n'.repeat(breaksIn(markup));
    position = index + markup.length;
  }
  yield text.slice(position);
}

/** Hands over each outermost element that is not a wrapper. Throws an `ImportFailure`. */
export function visitXml(text: string, visitor: XmlVisitor): void {
  // As a fragment, so that pasted entries and files joined end to end are read too.
  const parser = new SaxesParser({ fragment: true, xmlns: false });
  const open: XmlElement[] = [];
  let [depth, entries, parts, tagLine] = [0, 0, 0, 1];

  function fail(message: string): never {
    throw new ImportFailure(message, parser.line);
  }

  function startEntry() {
    parts = 0;
    if (++entries <= IMPORT_LIMITS.documents) return;
    fail(
      `The file has more than ${IMPORT_LIMITS.documents.toLocaleString('en')} entries. Split it.`,
    );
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
      if (parent.text.length > MAX_DOCUMENT_CHARACTERS)
        fail(`<${excerpt(parent.name)}> has too much text.`);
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
    if (open.length === 0) startEntry();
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
  for (const piece of wellFormed(text)) parser.write(piece);
  parser.close();
}
