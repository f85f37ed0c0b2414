import type { Place } from '@hotdrop/core/world';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../ui/button';
import { cn } from '../../../ui/cn';
import { districtAt } from '../base/geography';
import { formatPlace } from '../geometry';
import { useWorkspace } from '../workspace';
import { PANEL_CLASS } from './panel';

type CardProps = {
  icon: ReactNode;
  title: string;
  badge?: ReactNode;
  place: Place;
  /** Label and value. Those without a value are left out. */
  facts: Array<[string, ReactNode]>;
  note?: ReactNode;
  notices?: ReactNode;
  /** The buttons. */
  children: ReactNode;
};

/** Tells of what is selected, in the corner of the map that toasts leave free. */
export function Card({ icon, title, badge, place, facts, note, notices, children }: CardProps) {
  const { select } = useWorkspace();
  const rows: CardProps['facts'] = [
    ['Position', formatPlace(place)],
    ['District', districtAt(place)?.name],
    ...facts,
  ];
  return (
    <section
      aria-label="Selection"
      className={cn(PANEL_CLASS, 'absolute right-3 bottom-9 grid gap-2 p-3 max-sm:left-3 sm:w-80')}
    >
      <div className="-my-1 -mr-1.5 flex min-w-0 items-center gap-2">
        {icon}
        <h2 className="truncate font-semibold">{title}</h2>
        {badge}
        <IconButton
          icon={X}
          label="Deselect"
          className="ml-auto size-7"
          onClick={() => select(undefined)}
        />
      </div>
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-0.5 text-xs">
        {rows.map(
          ([label, value]) =>
            value && (
              <div key={label} className="contents">
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere tabular-nums">{value}</dd>
              </div>
            ),
        )}
      </dl>
      {notices}
      {note && <p className="text-muted text-xs">{note}</p>}
      <div className="flex flex-wrap gap-1.5">{children}</div>
    </section>
  );
}
