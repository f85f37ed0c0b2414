import { PageTabs } from '../../../ui/page-tabs';
import { FAMILIES, tabsOf } from '../collections';

/** `current` is the page's address. */
export function FamilyTabs({ current }: { current: string }) {
  const pages =
    FAMILIES.map(tabsOf).find((tabs) => tabs.some(({ href }) => href === current)) ?? [];
  return pages.length < 2 ? null : <PageTabs pages={pages} current={current} />;
}
