import type { JsonObject } from '@hotdrop/core/content';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod';
import { matchingOptions, type PickerOption, type PickerSource } from '../../ui/picker';
import { blankOf } from '../forms/blank';

/** Turns the name of an entry's field into its path in the form. */
export type At = (field: string) => string;

/** How one type of condition or action is edited. Its title and help are in its schema. */
export type Variant = {
  icon: LucideIcon;
  /** What a new one has besides its defaults. */
  start?: JsonObject;
  fields(at: At): ReactNode;
};

type VariantSchema<Type> = z.core.$ZodType & { shape: z.ZodRawShape & { type: { value: Type } } };

/** Joins the variants of a union's schema to their editors. */
export function catalogue<Type extends string>(
  schemas: ReadonlyArray<VariantSchema<Type>>,
  variants: Record<Type, Variant>,
) {
  const all = schemas.map((schema) => {
    const type = schema.shape.type.value;
    const { title = type, description } = z.globalRegistry.get(schema) ?? {};
    const variant: Variant = variants[type];
    return {
      ...variant,
      type,
      title,
      description,
      blank: blankOf(schema, { type, ...variant.start }),
    };
  });

  function menu(whyForbidden?: (type: Type) => string | undefined): PickerSource {
    const options = all.map(
      ({ type, title, icon: Icon }): PickerOption => ({
        value: type,
        label: title,
        icon: <Icon className="text-muted" />,
        forbidden: whyForbidden?.(type),
      }),
    );
    return { find: (search) => matchingOptions(options, search) };
  }

  function of(type: string) {
    const found = all.find((each) => each.type === type);
    if (!found) throw new Error(`Nothing edits the type "${type}"`);
    return found;
  }

  return { menu, of };
}

type TypeFieldsProps = { path: string; type: Variant & { description?: string } };

/** The help and the fields of the entry at `path`. */
export function TypeFields({ path, type }: TypeFieldsProps) {
  return (
    <>
      {type.description && <p className="-mb-1 text-muted text-xs">{type.description}</p>}
      {type.fields((field) => `${path}.${field}`)}
    </>
  );
}
