import type { Json } from '@hotdrop/core/content';
import { type FlagProperty, flagsOf, formatFlags, parseFlags } from '@hotdrop/core/handling';
import { useState } from 'react';
import { Badge } from '../../ui/badge';
import { Checkbox } from '../../ui/inputs';

type FlagBoxesProps = { property: FlagProperty; value?: Json; onChange(hex: string): void };

/** A bit without a name is listed while it is set, and stays listed once it is unticked. */
export function FlagBoxes({ property, value, onChange }: FlagBoxesProps) {
  const mask = parseFlags(value) ?? 0;
  const [touched, setTouched] = useState<number[]>([]);
  const flags = flagsOf(property, mask).filter(
    ({ bit, isKnown, isSet }) => isKnown || isSet || touched.includes(bit),
  );

  function toggle(bit: number) {
    setTouched([...touched, bit]);
    onChange(formatFlags(mask ^ (1 << bit)));
  }

  return (
    <fieldset
      aria-label={`Bits of ${property}`}
      className="mt-2 grid min-w-0 grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-x-4"
    >
      {flags.map(({ bit, name, isKnown, isSet }) => (
        // biome-ignore lint/a11y/noLabelWithoutControl: the checkbox is inside
        <label key={bit} className="flex min-h-6 items-center gap-2 font-mono text-xs">
          <Checkbox checked={isSet} onChange={() => toggle(bit)} className="shrink-0" />
          <span className="wrap-anywhere">{name}</span>
          {!isKnown && <Badge>Unknown</Badge>}
        </label>
      ))}
      {value === undefined && (
        <p className="col-span-full mt-1 text-muted text-xs">
          The game's own flags are not shown. Ticking a box replaces all of them.
        </p>
      )}
    </fieldset>
  );
}
