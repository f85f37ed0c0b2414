import { PageTabs } from '../../ui/page-tabs';
import { ReviewCount } from '../review/review-count';
import { PUBLISH_PAGES } from '../shell/destinations';

const PAGES = PUBLISH_PAGES.map(({ href, label }) => ({
  href,
  label: (
    <>
      {label}
      {href === '/reviews' && <ReviewCount />}
    </>
  ),
}));

export function PublishTabs({ current }: { current: string }) {
  return <PageTabs pages={PAGES} current={current} />;
}
