import { CODE_ACTIONS } from '@hotdrop/core/actions';
import { MAX_MENU_ENTRIES, type StaffEntry } from '@hotdrop/core/menus';
import { Copy, CornerDownRight, Plus, Trash2 } from 'lucide-react';
import type { ComponentType } from 'react';
import { type FieldError, get, useFormState } from 'react-hook-form';
import { Button, IconButton } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { FieldGroup } from '../forms/groups';
import { useForbidden } from '../session/member';
import { NO_LABEL } from './draft';
import type { EntryProps } from './entry-fields';
import { EntryTree } from './tree/entry-tree';
import { ancestorsOf, cut, isButton, type Line } from './tree/outline';
import type { Outline, Row } from './tree/use-outline';

const HOW = 'Drag up or down to order, and to the right to nest. Space and the arrows do the same.';
const FULL = `One level holds ${MAX_MENU_ENTRIES} entries at most.`;

function runsCode({ entry }: Line): boolean {
  return entry.actions?.some(({ type }) => CODE_ACTIONS.includes(type));
}

function whyNotInside({ entry, depth }: Row, maxDepth: number): string | undefined {
  if (depth + 1 >= maxDepth) return `Entries nest ${maxDepth} deep at most.`;
  if (entry.entries.length >= MAX_MENU_ENTRIES) return FULL;
  return isButton(entry) || entry.entries.length > 0
    ? undefined
    : 'Only a button can become a submenu.';
}

function Toolbar({ outline, blank }: { outline: Outline; blank: StaffEntry }) {
  const { rows, selected } = outline;
  const noCode = useForbidden('content.code');
  const parent = selected && ancestorsOf(rows, rows.indexOf(selected)).at(-1);
  const siblings = parent?.entry.entries ?? outline.entries;
  const noRoom = siblings.length >= MAX_MENU_ENTRIES ? FULL : undefined;
  return (
    <div className="flex items-center gap-1.5 border-t p-1.5">
      <Button size="small" icon={Plus} forbidden={noRoom} onClick={() => outline.add(blank)}>
        Add entry
      </Button>
      {selected && (
        <>
          <Button
            size="small"
            icon={CornerDownRight}
            forbidden={whyNotInside(selected, outline.maxDepth)}
            onClick={() => outline.addInside(blank)}
          >
            Add inside
          </Button>
          <IconButton
            icon={Copy}
            label="Duplicate entry"
            className="-mr-1.5 ml-auto h-7"
            forbidden={
              noRoom ?? (cut(rows, selected.id).branch.some(runsCode) ? noCode : undefined)
            }
            onClick={() => outline.duplicate(selected.id)}
          />
          <IconButton
            icon={Trash2}
            label="Delete entry"
            className="h-7"
            onClick={() => outline.remove(selected.id)}
          />
        </>
      )}
    </div>
  );
}

/** What is wrong with a submenu as a whole. */
function SubmenuError({ name }: { name: string }) {
  const error: FieldError | undefined = get(useFormState().errors, name);
  const message = error?.root?.message ?? error?.message;
  if (!message) return null;
  return (
    <div data-invalid>
      <Notice tone="danger">Its submenu: {message}</Notice>
    </div>
  );
}

type EntriesFieldProps = { outline: Outline; blank: StaffEntry; Fields: ComponentType<EntryProps> };

/** The tree of entries, and under it the fields of the selected one. */
export function EntriesField({ outline, blank, Fields }: EntriesFieldProps) {
  const { rows, selected } = outline;
  const noCode = useForbidden('content.code');
  const noEdit = useForbidden('content.edit');
  const trail = selected ? [...ancestorsOf(rows, rows.indexOf(selected)), selected] : [];
  return (
    <>
      <FieldGroup name="entries" help={rows.length > 1 && !noEdit ? HOW : undefined}>
        <div className="rounded-lg border border-line-strong">
          {rows.length > 0 ? (
            <EntryTree outline={outline} />
          ) : (
            <p className="px-3 py-6 text-center text-muted">No entries yet.</p>
          )}
          <Toolbar outline={outline} blank={blank} />
        </div>
      </FieldGroup>
      {noCode && !noEdit && rows.some(runsCode) && (
        <Notice>
          Some entries raise events or run commands or exports. A change that moves one of them
          cannot be saved. {noCode}
        </Notice>
      )}
      {selected && (
        <section aria-label="Selected entry" className="rounded-lg border border-line-strong">
          <h3 className="truncate rounded-t-lg border-b bg-subtle/50 px-3 py-2 font-semibold">
            {trail.map(({ entry }) => entry.label || NO_LABEL).join(' › ')}
          </h3>
          <div key={selected.id} className="grid grid-cols-1 gap-4 p-2 sm:p-3">
            <SubmenuError name={`${selected.path}.entries`} />
            <Fields
              path={selected.path}
              entry={selected.entry}
              isNew={selected.id === outline.addedId}
            />
          </div>
        </section>
      )}
    </>
  );
}
