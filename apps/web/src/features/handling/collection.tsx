import { type Handling, handlingKind } from '@hotdrop/core/handling';
import { CarFront } from 'lucide-react';
import type { Collection } from '../content/collection';
import { checkSpelling } from './check-spelling';
import { ComparePanel } from './compare-panel';
import { describeHandling, figureText, MASS, TOP_SPEED } from './figures';
import { HandlingForm } from './handling-form';

export const vehicleHandling: Collection<Handling> = {
  slug: 'handling',
  kind: handlingKind,
  singular: handlingKind.singular,
  plural: handlingKind.plural,
  description: 'How vehicles drive. A publish reaches those that are on the road.',
  icon: CarFront,
  blank: { label: '', properties: {}, subHandling: {} },
  keyHelp: 'Its handlingName, which is usually the name of the model.',
  importable: true,
  Form: HandlingForm,
  hasWideEditor: true,
  locksOwnFields: true,
  check: checkSpelling,
  tabs: [{ label: 'Compare', Panel: ComparePanel }],
  describeValue: describeHandling,
  bulkFields: [{ path: 'dlc', type: 'text' }],
  columns: [
    {
      header: 'DLC',
      from: 'wide',
      width: 104,
      cell: ({ dlc }) => <span className="truncate">{dlc}</span>,
    },
    {
      header: TOP_SPEED.label,
      from: 'medium',
      width: 116,
      numeric: true,
      cell: ({ properties }) => figureText(TOP_SPEED, properties),
    },
    {
      header: MASS.label,
      from: 'widest',
      width: 96,
      numeric: true,
      cell: ({ properties }) => figureText(MASS, properties),
    },
  ],
};
