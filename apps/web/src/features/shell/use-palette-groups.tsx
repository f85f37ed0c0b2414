import { skipToken, useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTheme } from 'next-themes';
import type { ReactNode } from 'react';
import { Avatar } from '../../ui/avatar';
import { matchesWords } from '../../ui/command-list';
import { inSentence } from '../../ui/format';
import { useLeave } from '../../ui/leave-guard';
import { trpc } from '../api/client';
import { COLLECTIONS, collectionOf, documentHref } from '../content/collections';
import { Thumbnail } from '../content/thumbnail';
import { playerHref } from '../players/player';
import { serverLabel } from '../servers/server';
import { useWhyForbidden } from '../session/member';
import { type Destination, SECTIONS } from './destinations';
import { THEMES } from './themes';

type Entry = {
  id: string;
  label: string;
  icon: ReactNode;
  hint?: string;
  forbidden?: string;
  run(): void;
};

const RESULTS = 8;

const PAGES = SECTIONS.flatMap(({ destinations }) => destinations).flatMap(
  (destination) => destination.tabs ?? destination,
);

const CREATE_ACTIONS: Destination[] = [
  ...COLLECTIONS.map(
    ({ slug, singular }): Destination => ({
      href: `/${slug}?new=true`,
      label: `New ${inSentence(singular)}`,
      icon: Plus,
      permission: 'content.edit',
    }),
  ),
  { href: '/servers?new=true', label: 'Add server', icon: Plus, permission: 'servers.manage' },
  { href: '/spawns?new=true', label: 'New spawn', icon: Plus, permission: 'players.give' },
];

export function usePaletteGroups(search: string) {
  const whyForbidden = useWhyForbidden();
  const router = useRouter();
  const leave = useLeave();
  const { setTheme } = useTheme();
  const request = search ? { search, limit: RESULTS } : skipToken;
  const documents = useQuery(trpc.content.list.queryOptions(request));
  const players = useQuery(trpc.players.list.queryOptions(request));

  const link = (href: string) => ({ id: href, run: () => leave(() => router.push(href)) });
  const matching = (entries: Entry[]) => entries.filter(({ label }) => matchesWords(label, search));

  function destinationEntry({ href, label, icon: Icon, permission }: Destination): Entry {
    return { ...link(href), label, icon: <Icon />, forbidden: whyForbidden({}, permission) };
  }

  const documentEntries = documents.data?.rows.map((document) => ({
    ...link(documentHref(document)),
    label: document.title,
    icon: <Thumbnail collection={collectionOf(document)} data={document.data} size={24} />,
    hint: `${collectionOf(document)?.singular} · ${document.key}`,
  }));
  const playerEntries = players.data?.rows.map((player) => ({
    ...link(playerHref(player)),
    label: player.name,
    icon: <Avatar name={player.name} />,
    hint: serverLabel({ name: player.serverName, simulated: player.simulated }),
  }));
  const themeEntries = THEMES.map(({ value, label, icon: Icon }) => ({
    id: value,
    label,
    icon: <Icon />,
    run: () => setTheme(value),
  }));

  const groups: Array<{ heading: string; entries: Entry[] }> = [
    { heading: 'Go to', entries: matching(PAGES.map(destinationEntry)) },
    { heading: 'Create', entries: matching(CREATE_ACTIONS.map(destinationEntry)) },
    { heading: 'Content', entries: documentEntries ?? [] },
    { heading: 'Players', entries: playerEntries ?? [] },
    { heading: 'Theme', entries: matching(themeEntries) },
  ];
  return {
    groups: groups.filter(({ entries }) => entries.length > 0),
    isLoading: documents.isLoading || players.isLoading,
  };
}
