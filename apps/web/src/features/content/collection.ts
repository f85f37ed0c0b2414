import type { Change, FieldProblem, Json, JsonObject, Kind } from '@hotdrop/core/content';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { Stage } from '../../server/api';
import type { Column } from '../../ui/table/columns';
import type { Outputs } from '../api/client';

export type DocumentSummary = Outputs['content']['list']['rows'][number];
export type StoredDocument = Outputs['content']['get'];

/** What a new document starts from. */
export type Seed = { key: string; data: JsonObject; note?: string };

/** A field that can be set on many documents at once. */
export type BulkField = { path: string; type: 'number' | 'text' | 'list' | 'flag' };

export type InboxProps = {
  search: string;
  /** Opens the staff's own version of an entry. */
  onOpen(key: string): void;
  /** Starts a new document from an entry. */
  onAdopt(id: string): void;
};

/** Two states of all content. `changes` are laid over the second, `earlierChanges` over the first. */
export type Comparison = {
  from: Stage;
  to: Stage;
  changes?: readonly Change[];
  earlierChanges?: readonly Change[];
};

export type EffectsProps = { documentKey: string; comparison: Comparison };

/** A page of documents. The list, editor, history, diffs and palette entries all come from this. */
export interface Collection<Data extends JsonObject = JsonObject> {
  /** The page's address is `/<slug>`. */
  slug: string;
  kind: Kind<Data>;
  /** For a kind that is spread over several pages. Such a page also has names of its own. */
  shelf?: string;
  singular: string;
  plural: string;
  description: string;
  icon: LucideIcon;
  /** The data of a new document, which need not be valid yet. */
  blank: JsonObject;
  /** For a kind whose key is more than a name for scripts. */
  keyHelp?: string;
  /** For a kind of which the game uses one document: its key, which a new one starts with. */
  usedKey?: string;
  /** Beside the label, key, status and last change, which every list has. */
  columns: Array<Omit<Column<Data>, 'cell'> & { cell(data: Data, key: string): ReactNode }>;
  /** Shown above the list. */
  Banner?: ComponentType;
  /** The fields after the label and key, which every editor has. */
  Form: ComponentType;
  /** Its form uses `Editable` itself, so that those who may only look can still page and search. */
  locksOwnFields?: boolean;
  /** What stops a save that the schema cannot see, since it depends on other documents. */
  check?(key: string, data: JsonObject): Promise<FieldProblem[]>;
  /** More tabs of the editor. They can read the form. */
  tabs?: Array<{ label: string; Panel: ComponentType }>;
  /** What a change does to the game. It is shown wherever the changed fields are. */
  Effects?: ComponentType<EffectsProps>;
  /** The lines that diffs show for a value that the schema cannot explain. */
  describeValue?(path: string[], value: Json | undefined): string[] | undefined;
  /** For a form with a canvas. */
  hasWideEditor?: boolean;
  /** Its form is a `WithPreview`, which takes the widest editor and locks its own fields. */
  hasPreview?: boolean;
  /** The items that players hold of it, which get a tab of their own. */
  heldAs?(key: string, data: Data): string[];
  thumbnail?(data: Data, size: number): ReactNode;
  bulkFields?: BulkField[];
  /** Files can be imported into it. */
  importable?: boolean;
  /** Entries from elsewhere, listed under the documents, that staff can make their own. */
  inbox?: { List: ComponentType<InboxProps>; load(id: string): Promise<Seed> };
}
