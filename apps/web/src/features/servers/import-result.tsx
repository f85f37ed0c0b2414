import { Badge, type Tone } from '../../ui/badge';
import { formatCount, formatNumber } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { Notice } from '../../ui/notice';
import type { Outputs } from '../api/client';

export type ImportOutcome = Outputs['servers']['importItems'];

const OPEN_UP_TO = 5;

type RemarksProps = { summary: string; tone: Tone; rows: Array<{ about: string; text: string }> };

function Remarks({ summary, tone, rows }: RemarksProps) {
  if (rows.length === 0) return null;
  return (
    <details open={rows.length <= OPEN_UP_TO} className="border-t px-4 py-2.5">
      <summary className="text-muted">
        <Badge tone={tone}>{summary}</Badge>
      </summary>
      <LongList rows={rows}>
        {({ about, text }, index) => (
          <li key={index} className="wrap-anywhere py-1.5">
            <span className="mr-2 font-mono text-muted text-xs">{about}</span> {text}
          </li>
        )}
      </LongList>
    </details>
  );
}

export function ImportResult({ release, proposal, counts, warnings, skipped }: ImportOutcome) {
  return (
    <>
      <div className="px-4 pb-3">
        {release === null ? (
          <Notice>
            {proposal
              ? `${formatCount(counts.added, 'draft waits', 'drafts wait')} for approval.`
              : 'Nothing was imported.'}
          </Notice>
        ) : (
          <Notice tone="success">
            Imported {formatCount(counts.added, 'item')} as release {release}.
          </Notice>
        )}
      </div>
      <Remarks
        summary={`${formatNumber(counts.skipped)} skipped`}
        tone="neutral"
        rows={skipped.map(({ key, reason }) => ({ about: key, text: reason }))}
      />
      <Remarks
        summary={formatCount(warnings.length, 'warning')}
        tone="warning"
        rows={warnings.map(({ file, line, message }) => ({
          about: line === undefined ? file : `${file}:${line}`,
          text: message,
        }))}
      />
    </>
  );
}
