import type { Handling } from '@hotdrop/core/handling';
import { useWatch } from 'react-hook-form';

/** What is in the form now, which need not be valid. */
export function useHandling(): Handling {
  const [label, properties = {}, subHandling = {}] = useWatch({
    name: ['label', 'properties', 'subHandling'],
  });
  return { label, properties, subHandling };
}
