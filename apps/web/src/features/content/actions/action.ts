import { toast } from 'sonner';
import { formatCount, inSentence } from '../../../ui/format';
import { type Published, trackPublished } from '../../releases/release-toast';
import type { Collection, DocumentSummary } from '../collection';

/** The props of a dialog that acts on one document or on many. */
export type ActionProps = {
  collection: Collection;
  documents: DocumentSummary[];
  onDone(): void;
  onClose(): void;
};

export function versionsOf(documents: Pick<DocumentSummary, 'kind' | 'key' | 'version'>[]) {
  return documents.map(({ kind, key, version }) => ({ kind, key, version }));
}

export function nameOf({ collection, documents }: ActionProps): string {
  const [only] = documents;
  if (only && documents.length === 1) return `“${only.title}”`;
  return formatCount(
    documents.length,
    inSentence(collection.singular),
    inSentence(collection.plural),
  );
}

/** Follows the release or the proposal if there is one, and otherwise says what was stored. */
export function announce(published: Published, otherwise: string): void {
  if (!trackPublished(published)) toast.success(otherwise, { id: 'stored' });
}
