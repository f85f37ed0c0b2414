import type { Kind } from '../content/kind';
import { handlingView } from './live';
import { type Handling, handlingSchema } from './schema';

/** The key is the `handlingName`. */
export const handlingKind: Kind<Handling> = {
  name: 'handling',
  singular: 'Vehicle handling',
  plural: 'Vehicle handling',
  schema: handlingSchema,
  ignoresKeyCase: true,
  title: (handling) => handling.label,
  clientView: handlingView,
};
