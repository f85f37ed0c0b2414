import { LIVE_EVENT } from '@hotdrop/core/events';
import { findKind, KINDS } from '@hotdrop/core/kinds';
import { useFormContext } from 'react-hook-form';
import { Field } from '../../../ui/field';
import { inSentence } from '../../../ui/format';
import { Select } from '../../../ui/inputs';
import type { At } from '../../actions/variants';
import { DocumentField, documentSource, useDocuments } from '../../content/document-field';
import { useOtherKinds } from '../../content/other-kinds';
import { ChipsField } from '../../forms/chips-field';
import { useField } from '../../forms/use-field';

const KIND_CHOICES = KINDS.filter(({ name }) => name !== LIVE_EVENT).map(({ name, singular }) => ({
  value: name,
  label: singular,
}));

function usePageOf(name: string) {
  const { collectionOf } = useOtherKinds();
  const [kind, collection] = [findKind(name), collectionOf({ kind: name })];
  return kind && collection && { kind, slug: collection.slug };
}

/** `clears` has the fields that mean nothing for another kind, and what they go back to. */
export function KindField({ at, clears }: { at: At; clears: Record<string, string | string[]> }) {
  const { setValue } = useFormContext();
  const { value = '', set, text } = useField<string>({ name: at('kind') });

  function choose(kind: string) {
    for (const [field, blank] of Object.entries(clears)) setValue(at(field), blank);
    set(kind);
  }

  return (
    <Field {...text}>
      {(control) => <Select {...control} choices={KIND_CHOICES} value={value} onChange={choose} />}
    </Field>
  );
}

export function OneDocumentField({ at }: { at: At }) {
  const page = usePageOf(useField<string>({ name: at('kind') }).value ?? '');
  return page && <DocumentField name={at('key')} {...page} />;
}

export function DocumentsField({ name, kind }: { name: string; kind: string }) {
  const { value: keys = [] } = useField<string[]>({ name });
  const find = useDocuments(keys.map((key) => ({ kind, key })));
  const page = usePageOf(kind);
  if (!page) return null;
  return (
    <ChipsField
      name={name}
      source={documentSource(page.kind, page.slug)}
      add={`Add ${inSentence(page.kind.singular)}`}
      show={(key) => <span className="truncate">{find({ kind, key })?.title ?? key}</span>}
    />
  );
}
