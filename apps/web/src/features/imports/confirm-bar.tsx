import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { Button } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { api } from '../api/client';
import { announce } from '../content/actions/action';
import { collectionOf } from '../content/collections';
import { usePublishVerb } from '../review/proposal';
import { useForbidden } from '../session/member';
import { ImportProgress } from './import-progress';
import type { Preview } from './use-review';

type ConfirmBarProps = { preview: Preview; isStale: boolean; onReview(): void; onCancel(): void };

export function ConfirmBar({ preview, isStale, onReview, onCancel }: ConfirmBarProps) {
  const { id, options, fingerprint, failed, counts, documents, unpublishable } = preview;
  const router = useRouter();
  const verb = usePublishVerb();
  const cannotPublish = useForbidden('content.publish');
  const cannotAddCode = useForbidden('content.code');
  const codeRefusal = preview.changesCode ? cannotAddCode : undefined;
  const forbidden = failed ? 'A file has errors, so nothing can be imported.' : codeRefusal;

  const whileStale = isStale ? 'The files are being read again.' : undefined;

  const confirm = useMutation({
    mutationFn: (publish: boolean) =>
      api.imports.confirm.mutate({ id, options, fingerprint, publish }),
    onSuccess({ counts: { added, changed }, ...published }, publish) {
      announce(
        published,
        added + changed > 0
          ? `Imported ${formatCount(added + changed, 'draft')}`
          : 'Nothing changed',
      );
      const list = collectionOf({ kind: documents[0]?.kind ?? '' });
      if (published.proposal) router.push('/reviews');
      else router.push(publish ? `/${list?.slug ?? ''}` : '/publish');
    },
  });

  return (
    <div className="border-t bg-canvas/50">
      <div className="mx-auto grid max-w-5xl gap-2 px-5 py-3">
        {(isStale || confirm.isPending) && <ImportProgress id={id} />}
        {unpublishable && (
          <Notice tone="warning">{unpublishable} You can still import it as drafts.</Notice>
        )}
        {confirm.error && (
          <Notice
            tone="danger"
            action={
              <Button size="small" onClick={() => onReview()}>
                Review again
              </Button>
            }
          >
            {confirm.error.message}
          </Notice>
        )}
        <div className="flex flex-wrap items-center justify-end gap-2">
          <p className="mr-auto text-muted max-sm:w-full">
            {forbidden ??
              `${formatNumber(counts.added)} to add, ${formatNumber(counts.changed)} to change`}
          </p>
          <Button
            variant="ghost"
            className="max-sm:hidden"
            disabled={confirm.isPending}
            onClick={onCancel}
          >
            Cancel
          </Button>
          <Button
            forbidden={whileStale ?? forbidden}
            busy={confirm.isPending}
            onClick={() => confirm.mutate(false)}
          >
            Import as drafts
          </Button>
          <Button
            variant="primary"
            forbidden={whileStale ?? forbidden ?? cannotPublish ?? unpublishable}
            busy={confirm.isPending}
            onClick={() => confirm.mutate(true)}
          >
            Import and {verb}
          </Button>
        </div>
      </div>
    </div>
  );
}
