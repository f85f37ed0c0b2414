import { PageTabs } from '../../../ui/page-tabs';
import type { Collection } from '../collection';
import { FAMILIES } from '../collections';

export function FamilyTabs({ collection }: { collection: Collection }) {
  const members = FAMILIES.find((family) => family.members.includes(collection))?.members ?? [];
  if (members.length < 2) return null;
  const pages = members.map(({ slug, plural }) => ({ href: `/${slug}`, label: plural }));
  return <PageTabs pages={pages} current={`/${collection.slug}`} />;
}
