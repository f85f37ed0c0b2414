import { findKind } from '@hotdrop/core/kinds';
import { FileCode } from 'lucide-react';
import { Badge, type Tone } from '../../ui/badge';
import { formatCount } from '../../ui/format';
import { Card } from '../../ui/page';
import type { Preview } from './preview';

type Report = Preview['files'][number];

const OPEN_UP_TO = 5;

type MessagesProps = { summary: string; tone: Tone; messages: Report['skipped'] };

function Messages({ summary, tone, messages }: MessagesProps) {
  if (messages.length === 0) return null;
  const lines = new Map(messages.map((each) => [JSON.stringify(each), each]));
  return (
    <details
      open={tone === 'danger' || messages.length <= OPEN_UP_TO}
      className="border-t px-4 py-2.5"
    >
      <summary className="text-muted">
        <Badge tone={tone}>{summary}</Badge>
      </summary>
      <ul className="mt-2 grid gap-1">
        {[...lines].map(([id, { line, key, message }]) => (
          <li key={id} className="wrap-anywhere flex gap-3">
            <span className="w-20 shrink-0 font-mono text-muted text-xs leading-5">
              {line === undefined ? 'File' : `Line ${line}`}
            </span>
            {key && !message.includes(key) ? `${key}: ${message}` : message}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function FileReport({
  file: { name, format, kind, count, errors, warnings, skipped },
}: {
  file: Report;
}) {
  const nouns = findKind(kind ?? '');
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-x-2.5 px-4 py-3">
        <FileCode className="text-muted" />
        <h2 className="wrap-anywhere font-semibold">{name}</h2>
        <span className="text-muted">
          {format?.label}
          {nouns && ` · ${formatCount(count, nouns.singular, nouns.plural).toLowerCase()}`}
        </span>
      </div>
      <Messages summary={formatCount(errors.length, 'error')} tone="danger" messages={errors} />
      <Messages
        summary={formatCount(warnings.length, 'warning')}
        tone="warning"
        messages={warnings}
      />
      <Messages summary={`${skipped.length} skipped`} tone="neutral" messages={skipped} />
    </Card>
  );
}
