import { Code } from '../../../ui/code';
import type { Column } from '../../../ui/table/columns';
import { TimeAgo } from '../../../ui/time';
import type { Collection, DocumentSummary } from '../collection';
import { Colleagues } from '../presence';
import { StatusBadge } from '../status-badge';
import { Thumbnail } from '../thumbnail';

export function documentColumns(collection: Collection): Column<DocumentSummary>[] {
  return [
    {
      header: 'Label',
      sort: 'title',
      cell: ({ kind, key, title, data }) => (
        <>
          <Thumbnail collection={collection} data={data} />
          <span className="truncate">{title}</span>
          <Colleagues document={{ kind, key }} compact />
        </>
      ),
    },
    {
      header: 'Key',
      sort: 'key',
      from: 'medium',
      width: 170,
      cell: ({ key }) => <Code>{key}</Code>,
    },
    ...collection.columns.map((column) => ({
      ...column,
      cell: ({ data, key }: DocumentSummary) => column.cell(data, key),
    })),
    { header: 'Status', width: 120, cell: ({ status }) => <StatusBadge status={status} /> },
    {
      header: 'Changed',
      sort: 'updatedAt',
      from: 'wide',
      width: 116,
      cell: ({ updatedAt }) => <TimeAgo at={updatedAt} />,
    },
  ];
}
