import type { ContentChange } from '@hotdrop/core/recovery';
import { type ComponentType, createContext, use } from 'react';
import type { Stage } from '../../server/api';
import type { Collection } from './collection';

/** Both sides of the changes are laid over `stage`, which has everything else. */
export type ChangeListProps = { changes: ContentChange[]; stage: Stage };

type OtherKinds = {
  collectionOf(document: { kind: string }): Collection | undefined;
  ChangeList: ComponentType<ChangeListProps>;
};

/** The list of collections imports every form, so a form that needs that list gets it from here. */
export const OtherKindsContext = createContext<OtherKinds | null>(null);

export function useOtherKinds(): OtherKinds {
  const others = use(OtherKindsContext);
  if (!others) throw new Error('useOtherKinds was called outside EditorSheet');
  return others;
}
