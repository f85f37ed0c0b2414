import type { Queries } from '@hotdrop/db';

/** What an import reads of the stored content. */
export type Catalogue = {
  documents: Pick<Queries['documents'], 'find' | 'presentKeys' | 'allOfKind'>;
  images: Pick<Queries['images'], 'read'>;
};

const none = async () => [];

export const EMPTY_CATALOGUE: Catalogue = {
  documents: { find: none, presentKeys: none, allOfKind: none },
  images: { read: async () => undefined },
};
