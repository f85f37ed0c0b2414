import { documentId } from '@hotdrop/core/content';
import type { Finding, LoopStep, Titled } from '@hotdrop/core/health';
import { ArrowRight } from 'lucide-react';
import { formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { collectionOf, documentHref } from '../content/collections';

function DocumentLink({ document }: { document: Titled }) {
  return (
    <Link href={documentHref(document)} className="text-accent-ink underline underline-offset-2">
      {document.title}
    </Link>
  );
}

function Links({ label, documents = [] }: { label: string; documents?: Titled[] }) {
  if (documents.length === 0) return null;
  return (
    <p className="flex flex-wrap gap-x-2 text-muted text-xs">
      {label}
      {documents.map((document, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: one document can be named twice
        <DocumentLink key={`${index} ${documentId(document)}`} document={document} />
      ))}
    </p>
  );
}

function Steps({ steps }: { steps: LoopStep[] }) {
  return (
    <ol aria-label="Steps" className="mt-1 divide-y rounded-lg border bg-raised">
      {steps.map(({ action, document, times, takes, gives }, index) => (
        <li
          key={`${action} ${documentId(document)} ${takes} ${gives}`}
          className="flex flex-wrap items-baseline justify-between gap-x-4 px-3 py-1.5"
        >
          <span>
            <span className="mr-2 text-muted tabular-nums">{index + 1}.</span>
            {action} <DocumentLink document={document} />
            {times !== 1 && times >= 0.01 && (
              <span className="text-muted">, {formatNumber(times)} times</span>
            )}
          </span>
          <span className="text-muted tabular-nums">
            {takes} <ArrowRight role="img" aria-label="for" className="inline size-3.5" /> {gives}
          </span>
        </li>
      ))}
    </ol>
  );
}

export function FindingText({ finding }: { finding: Finding }) {
  const { document, message, steps, related, during } = finding;
  return (
    <div className="wrap-anywhere grid min-w-0 flex-1 grid-cols-1 gap-1">
      <p>
        <span className="font-medium">
          <DocumentLink document={document} />
        </span>{' '}
        <span className="text-muted text-xs">{collectionOf(document)?.singular}</span>
      </p>
      <p>{message}</p>
      <Links label="Only during" documents={during} />
      <Links label="See also" documents={related} />
      {steps && <Steps steps={steps} />}
    </div>
  );
}
