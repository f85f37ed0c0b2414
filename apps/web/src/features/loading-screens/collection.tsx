import {
  LOADING_SCREEN_KEY,
  type LoadingScreen,
  loadingScreenKind,
  loadingScreenSchema,
} from '@hotdrop/core/loading-screen';
import { MonitorPlay } from 'lucide-react';
import type { Collection } from '../content/collection';
import { usesOne } from '../content/used-one';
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
  Form: LoadingScreenForm,
  hasPreview: true,
  ...usesOne(LOADING_SCREEN_KEY),
};
