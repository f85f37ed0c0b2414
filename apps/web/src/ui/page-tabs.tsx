import type { ReactNode } from 'react';
import { cn } from './cn';
import { Link } from './leave-guard';
import { TAB_CLASS, TAB_LIST_CLASS } from './tabs';

type PageTabsProps = { pages: Array<{ href: string; label: ReactNode }>; current: string };

/** Links between the pages that share an entry of the navigation. */
export function PageTabs({ pages, current }: PageTabsProps) {
  return (
    <div className={TAB_LIST_CLASS}>
      {pages.map(({ href, label }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? 'page' : undefined}
          className={cn(TAB_CLASS, 'aria-[current]:border-ink aria-[current]:text-ink')}
        >
          {label}
        </Link>
      ))}
    </div>
  );
}
