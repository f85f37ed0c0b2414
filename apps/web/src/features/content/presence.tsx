import type { DocumentRef } from '@hotdrop/core/content';
import type { Colleague } from '@hotdrop/core/protocol';
import { Avatar } from '../../ui/avatar';
import { formatSome } from '../../ui/format';
import { usePresence } from '../api/presence';

const MOST_SHOWN = 3;

function describePresence(present: Colleague[]): string {
  const editing = present.filter(({ isEditing }) => isEditing);
  const names = (editing.length > 0 ? editing : present).map(({ name }) => name);
  const [is, has] = names.length === 1 ? ['is', 'has'] : ['are', 'have'];
  const deed = editing.length > 0 ? `${is} editing this` : `${has} this open`;
  return `${formatSome(names, MOST_SHOWN)} ${deed}`;
}

/** Who else has the document open. In a list there is room only for their initials. */
export function Colleagues({ document, compact }: { document: DocumentRef; compact?: boolean }) {
  const present = usePresence(document);
  if (present.length === 0) return null;
  const text = describePresence(present);
  return (
    <span title={text} className="relative flex shrink-0 items-center gap-1.5">
      <span className="flex -space-x-1.5">
        {present.slice(0, MOST_SHOWN).map(({ name }) => (
          <Avatar key={name} name={name} online />
        ))}
      </span>
      <span className={compact ? 'sr-only' : 'font-medium text-ink'}>{text}</span>
    </span>
  );
}
