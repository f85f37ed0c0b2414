'use client';

import { DEFAULT_GRAMS_PER_UNIT } from '@hotdrop/core/esx-weight';
import { KINDS } from '@hotdrop/core/kinds';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Download, PackageOpen } from 'lucide-react';
import { useState } from 'react';
import { Button, buttonClass } from '../../ui/button';
import { Field } from '../../ui/field';
import { formatCount } from '../../ui/format';
import { Select, Switch } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { Card, Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { EmptyState, Loaded } from '../../ui/states';
import { api, type Inputs, type Outputs, trpc } from '../api/client';
import { WeightUnitField } from '../imports/weight-unit-field';
import { TRANSFER_PAGES } from '../shell/destinations';

type Format = Outputs['exports']['formats'][number];
type Request = Inputs['exports']['prepare'];

const KIND_CHOICES = [
  { value: '', label: 'Everything' },
  ...KINDS.map(({ name, plural }) => ({ value: name, label: plural })),
];

function download({ url, name }: Outputs['exports']['prepare']): void {
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
}

function FormatRow({ format, drafts }: { format: Format; drafts: boolean }) {
  const { id, label, description, kind, count } = format;
  const [choices, setChoices] = useState<Partial<Request>>({});
  const { data, error, isPending, mutate } = useMutation({
    mutationFn: () => api.exports.prepare.mutate({ ...choices, format: id, drafts }),
    onSuccess: download,
  });
  return (
    <li className="grid grid-cols-1 gap-3 px-4 py-3">
      <div className="flex items-center gap-4">
        <div className="min-w-0 flex-1">
          <h2 className="font-semibold">{label}</h2>
          <p className="text-muted">{description}</p>
        </div>
        <Button
          icon={Download}
          aria-label={`Export as ${label}`}
          forbidden={count === 0 ? 'There is nothing to export in this format.' : undefined}
          busy={isPending}
          onClick={() => mutate()}
        >
          Export
        </Button>
      </div>
      <div className="max-w-xs empty:hidden">
        {!kind && (
          <Field label="What to export" hideLabel>
            {(control) => (
              <Select
                {...control}
                choices={KIND_CHOICES}
                value={choices.kinds?.[0] ?? ''}
                onChange={(chosen) => setChoices({ kinds: chosen ? [chosen] : [] })}
              />
            )}
          </Field>
        )}
        {id === 'esx' && (
          <WeightUnitField
            initial={DEFAULT_GRAMS_PER_UNIT}
            onChange={(gramsPerUnit) => setChoices({ gramsPerUnit })}
          />
        )}
      </div>
      {error && <Notice tone="danger">{error.message}</Notice>}
      {data && (
        <Notice tone={data.warnings.length > 0 ? 'warning' : 'success'}>
          <a href={data.url} download={data.name} className="font-medium underline">
            {data.name}
          </a>{' '}
          has {formatCount(data.count, 'document')}.
          {data.warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
    </li>
  );
}

function Formats({ formats }: { formats: Format[] }) {
  const [drafts, setDrafts] = useState(false);
  if (formats.every(({ count }) => count === 0)) {
    const action = (
      <Link href="/import" className={buttonClass()}>
        Import files
      </Link>
    );
    return <EmptyState icon={PackageOpen} title="There is no content yet" action={action} />;
  }
  return (
    <>
      <Field inline label="Include drafts" help="Otherwise, what is published.">
        {(control) => <Switch {...control} checked={drafts} onCheckedChange={setDrafts} />}
      </Field>
      <Card>
        <ul className="divide-y">
          {formats.map((format) => (
            <FormatRow key={format.id} format={format} drafts={drafts} />
          ))}
        </ul>
      </Card>
    </>
  );
}

export function ExportPage() {
  const query = useQuery(trpc.exports.formats.queryOptions());
  return (
    <Page title="Export" description="Take your content out, for git or for any other inventory.">
      <PageTabs pages={TRANSFER_PAGES} current="/export" />
      <PageBody>
        <Loaded query={query}>{(formats) => <Formats formats={formats} />}</Loaded>
      </PageBody>
    </Page>
  );
}
