import type { Json, JsonObject } from '../../content/json';
import {
  ATTRIBUTE_MARK,
  AXES,
  combineFlags,
  expectedInstead,
  isElementName,
  isNumberList,
  propertyProblem,
  TEXT_FIELD,
  withoutLayout,
} from '../../handling';
import { excerpt, type ImportReport } from '../report';
import { arrayContent } from './write-values';
import type { XmlElement } from './xml';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Adding 0 turns the -0.000000 of many files into 0. */
function readNumber(text = ''): number | null {
  return DECIMAL.test(text.trim()) ? Number(text) + 0 : null;
}

function markupOf({ attributes, text }: XmlElement): JsonObject {
  const fields = Object.entries(attributes).map(([name, value]) => [ATTRIBUTE_MARK + name, value]);
  if (text.trim() !== '') fields.push([TEXT_FIELD, text]);
  return Object.fromEntries(fields.map(([name, value = '']) => [name, withoutLayout(value)]));
}

/** Undefined for an element in none of the usual forms. */
function readLeaf({ name, attributes, text: laidOut }: XmlElement): Json | undefined {
  const form = Object.keys(attributes).sort().join();
  const text = withoutLayout(laidOut);
  if (form === '') return text;
  if (form === 'content') {
    const numbers = text === '' ? [] : text.split(' ').map((each) => readNumber(each));
    const fits = isNumberList(numbers) && attributes.content === arrayContent(name, numbers);
    return fits ? numbers : undefined;
  }
  if (text !== '') return undefined;
  if (form === 'value') return readNumber(attributes.value) ?? undefined;
  if (form !== AXES.join()) return undefined;
  const [x = null, y = null, z = null] = AXES.map((axis) => readNumber(attributes[axis]));
  return [x, y, z].includes(null) ? undefined : { x, y, z };
}

/** Reads the elements of one vehicle, and reports what is odd about them. */
export class ValueReader {
  constructor(
    private readonly vehicle: string,
    private readonly report: ImportReport,
  ) {}

  properties(elements: XmlElement[]): JsonObject {
    return this.fields(elements, (element) => this.property(element));
  }

  noteStrayText({ text, textLine }: XmlElement): void {
    if (textLine)
      this.skip(`The text "${excerpt(withoutLayout(text))}" is in no property.`, textLine);
  }

  skip(message: string, line: number): void {
    this.report.skip({ key: this.vehicle, message, line });
  }

  private warn(message: string, line: number): void {
    this.report.warn(`"${excerpt(this.vehicle)}": ${message}`, line);
  }

  private fields(elements: XmlElement[], read: (element: XmlElement) => Json | undefined) {
    const fields = new Map<string, Json>();
    for (const element of elements) {
      const { name, line } = element;
      if (!isElementName(name)) {
        this.skip(`"${excerpt(name)}" cannot be the name of a property.`, line);
        continue;
      }
      const [earlier, value] = [fields.get(name), read(element)];
      if (value === undefined) continue;
      const combined = combineFlags(name, earlier, value);
      if (earlier !== undefined) {
        const outcome = combined ? 'Its flags are combined' : 'The last value is used';
        this.warn(`${name} is repeated. ${outcome}.`, line);
      }
      fields.set(name, combined ?? value);
    }
    return Object.fromEntries(fields);
  }

  private property(element: XmlElement): Json | undefined {
    const { name, line, children } = element;
    const read = this.value(element);
    const expected = expectedInstead(name, read);
    const value = expected && children.length === 0 ? markupOf(element) : read;
    const problem = propertyProblem(name, value);
    if (problem) {
      this.skip(`${name} was left out. ${problem}.`, line);
      return undefined;
    }
    if (expected) {
      const written = excerpt(Object.values(markupOf(element)).join(' '));
      const outcome = 'It is kept as written, and not sent to vehicles';
      this.warn(`${name} is "${written}", which is not ${expected}. ${outcome}.`, line);
    }
    return value;
  }

  private value(element: XmlElement): Json {
    const { attributes, children } = element;
    if (children.length === 0) return readLeaf(element) ?? markupOf(element);
    this.noteStrayText(element);
    if (Object.keys(attributes).length === 0 && children.every(({ name }) => name === 'Item')) {
      const items = children.map((child) => this.value(child));
      // Bare numbers would be written back as an array's text.
      return isNumberList(items) ? children.map(markupOf) : items;
    }
    const fields = this.fields(children, (child) => this.value(child));
    return { ...markupOf({ ...element, text: '' }), ...fields };
  }
}
