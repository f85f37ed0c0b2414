import * as z from 'zod';

export type FieldDescription = {
  title?: string;
  description?: string;
  /** Whether the field may be absent, as against empty. */
  optional: boolean;
  /** What the schema fills in when it is absent. */
  fallback?: unknown;
};

type Schema = z.core.$ZodType;

/** The schema and those that it wraps, outermost first. */
function layersOf(schema: Schema): Schema[] {
  const wraps =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault;
  return wraps ? [schema, ...layersOf(schema.unwrap())] : [schema];
}

/** The schema under any optional or default. */
export const innermost = (schema: Schema): Schema => layersOf(schema).at(-1) ?? schema;

function fieldOf(parent: unknown, name: string): unknown {
  return typeof parent === 'object' && parent !== null ? Reflect.get(parent, name) : undefined;
}

/** The variant that `value` says it is comes first; the others explain fields that it has lost. */
function variantsFor(union: z.ZodUnion, value: unknown): readonly Schema[] {
  if (!(union instanceof z.ZodDiscriminatedUnion)) return union.options;
  const tag = union.def.discriminator;
  const own = union.options.find((variant) => {
    const literal = childOf(variant, tag, value);
    return literal instanceof z.ZodLiteral && literal.value === fieldOf(value, tag);
  });
  return own ? [own, ...union.options] : union.options;
}

function childOf(parent: Schema, name: string, value: unknown): Schema | undefined {
  const schema = innermost(parent);
  const firstChild = (parents: readonly Schema[]) =>
    parents.map((each) => childOf(each, name, value)).find(Boolean);
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodObject)
    return Object.hasOwn(schema.shape, name) ? schema.shape[name] : undefined;
  if (schema instanceof z.ZodUnion) return firstChild(variantsFor(schema, value));
  if (schema instanceof z.ZodIntersection) return firstChild([schema.def.left, schema.def.right]);
  return undefined;
}

/** `data` is what `root` describes. It settles which variant of a union is meant. */
export function schemaAt(
  root: Schema | undefined,
  [name, ...rest]: readonly string[],
  data?: unknown,
): Schema | undefined {
  if (!root || name === undefined) return root;
  return schemaAt(childOf(root, name, data), rest, fieldOf(data, name));
}

/** What core's schema says of the field at `path`. */
export function describeField(
  root: Schema | undefined,
  path: readonly string[],
  data?: unknown,
): FieldDescription {
  const schema = schemaAt(root, path, data);
  const layers = schema ? layersOf(schema) : [];
  const meta = layers.map((layer) => z.globalRegistry.get(layer)).find((each) => each?.title);
  return {
    title: meta?.title ?? (layers.at(-1) instanceof z.ZodLiteral ? 'Type' : undefined),
    description: meta?.description,
    optional: schema instanceof z.ZodOptional,
    fallback: schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined,
  };
}

/** A path as staff read it: "Durability › Maximum". */
export function pathLabel(
  root: Schema | undefined,
  path: readonly string[],
  data?: unknown,
): string {
  const titles = path.map(
    (name, index) => describeField(root, path.slice(0, index + 1), data).title ?? name,
  );
  return titles.join(' › ');
}
