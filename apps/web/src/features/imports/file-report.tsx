import { findKind } from '@hotdrop/core/kinds';
import { FileCode } from 'lucide-react';
import { Badge, type Tone } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount, formatNumber, formatSome, inSentence } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import type { Preview } from './use-review';

type Report = Preview['files'][number];

const OPEN_UP_TO = 5;
const FILES_AT_FIRST = 10;

type MessagesProps = { summary: string; tone: Tone; messages: Report['skipped'] };

function Messages({ summary, tone, messages }: MessagesProps) {
  if (messages.length === 0) return null;
  const lines = new Map(messages.map((each) => [JSON.stringify(each), each]));
  return (
    <details
      open={tone === 'danger' || messages.length <= OPEN_UP_TO}
      className="px-4 pb-2.5 sm:pl-10.5"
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

function describeCounts(counts: Report['counts']): string[] {
  return Object.entries(counts).map(([kind, count]) => {
    const { singular = kind, plural = kind } = findKind(kind) ?? {};
    return formatCount(count, inSentence(singular), inSentence(plural));
  });
}

function FileReport({ file, onLeaveOut }: { file: Report; onLeaveOut?(): void }) {
  const { name, format, counts, errors, warnings, skipped } = file;
  return (
    <li>
      <div className="flex items-center gap-2.5 py-2 pr-2 pl-4">
        <FileCode className="text-muted" />
        <div className="flex min-h-7 min-w-0 flex-1 flex-wrap items-center gap-x-2.5">
          <h2 className="wrap-anywhere font-semibold">{name}</h2>
          <span className="text-muted">
            {[format?.label, ...describeCounts(counts)].join(' · ')}
          </span>
        </div>
        {onLeaveOut && (
          <Button
            variant="ghost"
            size="small"
            aria-label={`Leave out ${name}`}
            onClick={onLeaveOut}
          >
            Leave out
          </Button>
        )}
      </div>
      <Messages summary={formatCount(errors.length, 'error')} tone="danger" messages={errors} />
      <Messages
        summary={formatCount(warnings.length, 'warning')}
        tone="warning"
        messages={warnings}
      />
      <Messages summary={`${skipped.length} skipped`} tone="neutral" messages={skipped} />
    </li>
  );
}

type FileReportsProps = { preview: Preview; onLeaveOut(names: string[]): void };

export function FileReports({ preview, onLeaveOut }: FileReportsProps) {
  const { files, fileCount, passedOver, options } = preview;
  const { without = [] } = options;
  const canLeaveOut = ({ format }: Report) => files.length > 1 && format?.id !== 'images';
  return (
    <Card>
      <LongList rows={files} first={FILES_AT_FIRST}>
        {(file, index) => (
          <FileReport
            key={`${index} ${file.name}`}
            file={file}
            onLeaveOut={canLeaveOut(file) ? () => onLeaveOut([...without, file.name]) : undefined}
          />
        )}
      </LongList>
      <div className="wrap-anywhere grid gap-1 border-t px-4 py-2.5 text-muted empty:hidden">
        {fileCount > files.length && (
          <p>And {formatNumber(fileCount - files.length)} more files.</p>
        )}
        {passedOver.count > 0 && (
          <details>
            <summary>{formatCount(passedOver.count, 'file')} with nothing to import</summary>
            {formatSome(passedOver.names, passedOver.names.length, passedOver.count)}
          </details>
        )}
        {without.length > 0 && (
          <p>
            Left out: {formatSome(without, 5)}.{' '}
            <Button size="small" onClick={() => onLeaveOut([])}>
              Put back
            </Button>
          </p>
        )}
      </div>
    </Card>
  );
}
