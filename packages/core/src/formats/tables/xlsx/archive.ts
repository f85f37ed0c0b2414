import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { excerpt, ImportFailure } from '../../report';

const MAX_EXPANDED_MEGABYTES = 200;
const MAX_DEPTH = 100;

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace's prefix. `text` is what the element holds directly. */
export type XmlVisitor = {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
};

export function damaged(reason: string): ImportFailure {
  return new ImportFailure(`The workbook is damaged (${excerpt(reason)}). Save it again.`);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The XML parts of a workbook. Each is unpacked when it is read, and never becomes a tree. */
export class WorkbookArchive {
  private expandedBytes = 0;

  constructor(private readonly bytes: Uint8Array) {}

  visit(path: string, visitor: XmlVisitor): void {
    const parser = new SaxesParser();
    let depth = 0;
    let text = '';
    const addText = (more: string) => {
      text += more;
    };
    parser.on('error', ({ message }) => {
      throw damaged(`${path}:${message}`);
    });
    parser.on('doctype', () => {
      throw new ImportFailure('The workbook declares XML entities or a DOCTYPE, which is refused.');
    });
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('opentag', ({ name, attributes }) => {
      depth += 1;
      if (depth > MAX_DEPTH) throw damaged('its XML is nested too deeply');
      text = '';
      visitor.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth -= 1;
      visitor.close?.(localName(name), text);
      text = '';
    });
    parser.write(this.unpack(path)).close();
  }

  private unpack(path: string): string {
    let part: Uint8Array | undefined;
    try {
      const files = unzipSync(this.bytes, {
        filter: ({ name, originalSize }) =>
          name.toLowerCase() === path.toLowerCase() && this.admit(originalSize),
      });
      [part] = Object.values(files);
    } catch (error) {
      throw error instanceof ImportFailure ? error : damaged('it is not a whole zip file');
    }
    if (!part) throw damaged(`${path} is missing`);
    return strFromU8(part);
  }

  private admit(bytes: number): true {
    this.expandedBytes += bytes;
    if (this.expandedBytes <= MAX_EXPANDED_MEGABYTES * 1024 * 1024) return true;
    throw new ImportFailure(`The workbook expands to over ${MAX_EXPANDED_MEGABYTES} MB. Split it.`);
  }
}
