import {
  LOADING_SCREEN_KEY,
  type LoadingScreen,
  loadingScreenKind,
  loadingScreenSchema,
} from '@hotdrop/core/loading-screen';
import { MonitorPlay } from 'lucide-react';
import { Badge } from '../../ui/badge';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { LoadingScreenForm } from './loading-screen-form';

export const loadingScreens: Collection<LoadingScreen> = {
  slug: 'loading-screens',
  kind: loadingScreenKind,
  singular: loadingScreenKind.singular,
  plural: loadingScreenKind.plural,
  description: "What players see while they connect. A server's page has the steps to turn it on.",
  icon: MonitorPlay,
  blank: blankOf(loadingScreenSchema, { label: '' }),
  keyHelp: `Players get the one with the key "${LOADING_SCREEN_KEY}".`,
  Form: LoadingScreenForm,
  hasPreview: true,
  columns: [
    {
      header: 'Use',
      from: 'medium',
      width: 96,
      cell: (_screen, key) =>
        key === LOADING_SCREEN_KEY ? <Badge tone="success">In use</Badge> : <Badge>Spare</Badge>,
    },
  ],
};
