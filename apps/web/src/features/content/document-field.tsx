import { type DocumentRef, documentId, type Kind } from '@hotdrop/core/content';
import { skipToken, useQuery } from '@tanstack/react-query';
import { Badge } from '../../ui/badge';
import { inSentence } from '../../ui/format';
import type { PickerSource } from '../../ui/picker';
import { trpc } from '../api/client';
import { PickerField } from '../forms/fields';
import { type BoundProps, useField } from '../forms/use-field';
import { searchDocuments } from './search-documents';

/** Looks up many documents in one request. Gives a function that finds one of them. */
export function useDocuments(wanted: DocumentRef[]) {
  const refs = wanted.filter(({ key }) => key).map(({ kind, key }) => ({ kind, key }));
  const { data } = useQuery(
    trpc.content.find.queryOptions(refs.length > 0 ? refs.slice(0, 1000) : skipToken, {
      placeholderData: (previous) => previous,
    }),
  );
  return (ref: DocumentRef) => data?.find((each) => documentId(each) === documentId(ref));
}

/** The documents of a kind, drafts too. `slug` is the page that creates one. */
export function documentSource(kind: Kind, slug: string): PickerSource {
  return {
    create: { label: `New ${inSentence(kind.singular)}`, href: `/${slug}?new=true` },
    async find(search) {
      const found = await searchDocuments(kind, search);
      return found.map(({ key, title }) => ({ value: key, label: title, hint: key }));
    },
  };
}

type DocumentFieldProps = BoundProps & {
  kind: Kind;
  /** The page that creates one. */
  slug: string;
  none?: string;
};

/** The key of a document of one kind, drafts too. */
export function DocumentField({ kind, slug, none, ...props }: DocumentFieldProps) {
  const ref = { kind: kind.name, key: useField<string>(props).value ?? '' };
  const chosen = useDocuments([ref])(ref);
  return (
    <PickerField
      {...props}
      source={{ ...documentSource(kind, slug), none }}
      show={(key) => (
        <>
          <span className="truncate">{chosen?.title ?? key}</span>
          {chosen?.status === 'new' && <Badge tone="info">Draft</Badge>}
        </>
      )}
    />
  );
}
