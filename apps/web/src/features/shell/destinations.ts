import type { Permission } from '@hotdrop/core/access';
import {
  AudioLines,
  Bot,
  Boxes,
  ChartColumn,
  ClipboardCheck,
  Database,
  DatabaseBackup,
  Download,
  Gamepad2,
  Gift,
  HeartPulse,
  History,
  Hourglass,
  LayoutDashboard,
  LogIn,
  type LucideIcon,
  MapIcon,
  Rocket,
  ScrollText,
  Server,
  ShieldCheck,
  Upload,
  UserCog,
  Users,
} from 'lucide-react';
import type { Collection } from '../content/collection';
import { FAMILIES, type Family, tabsOf } from '../content/collections';

export type Destination = {
  href: string;
  label: string;
  icon: LucideIcon;
  permission: Permission;
  /** The pages that one entry of the navigation stands for, if it is several. */
  tabs?: Destination[];
};

function pageOf({ slug, plural, icon }: Collection): Destination {
  return { href: `/${slug}`, label: plural, icon, permission: 'content.view' };
}

function familiesIn(section: Family['section']): Destination[] {
  return FAMILIES.filter((family) => family.section === section).map((family) => ({
    ...pageOf(family.members[0]),
    label: family.label ?? family.members[0].plural,
    tabs: tabsOf(family).map((tab) => ({ permission: 'content.view', ...tab })),
  }));
}

const SERVERS: Destination = {
  href: '/servers',
  label: 'Servers',
  icon: Server,
  permission: 'servers.view',
};

export const SERVER_PAGES: Destination[] = [
  SERVERS,
  { href: '/document-store', label: 'Document store', icon: Database, permission: 'store.view' },
];

const PLAYERS: Destination = {
  href: '/players',
  label: 'Players',
  icon: Users,
  permission: 'players.view',
};

export const PLAYER_PAGES: Destination[] = [
  PLAYERS,
  { href: '/spawns', label: 'Spawns', icon: Gift, permission: 'players.view' },
  { href: '/rewards', label: 'Waiting rewards', icon: Hourglass, permission: 'players.view' },
];

const PUBLISH: Destination = {
  href: '/publish',
  label: 'Publish',
  icon: Rocket,
  permission: 'content.view',
};

export const PUBLISH_PAGES: Destination[] = [
  PUBLISH,
  { href: '/reviews', label: 'Reviews', icon: ClipboardCheck, permission: 'content.view' },
  { href: '/health', label: 'Health', icon: HeartPulse, permission: 'content.view' },
];

const IMPORT: Destination = {
  href: '/import',
  label: 'Import',
  icon: Upload,
  permission: 'content.edit',
};

export const TRANSFER_PAGES: Destination[] = [
  IMPORT,
  { href: '/export', label: 'Export', icon: Download, permission: 'content.edit' },
];

const AUTOMATION: Destination = {
  href: '/automation',
  label: 'Automation',
  icon: Bot,
  permission: 'automation.manage',
};

export const AUTOMATION_PAGES: Destination[] = [
  AUTOMATION,
  { href: '/automation/speech', label: 'Speech', icon: AudioLines, permission: 'settings.manage' },
];

const TEAM: Destination = {
  href: '/team',
  label: 'Team',
  icon: ShieldCheck,
  permission: 'team.view',
};

export const TEAM_PAGES: Destination[] = [
  { ...TEAM, label: 'Members' },
  { href: '/team/roles', label: 'Roles', icon: UserCog, permission: 'team.view' },
  { href: '/team/sign-in', label: 'Sign-in', icon: LogIn, permission: 'team.view' },
  { href: '/team/backups', label: 'Backups', icon: DatabaseBackup, permission: 'settings.manage' },
];

/** The navigation, and the pages in the palette. */
export const SECTIONS: Array<{ title?: string; destinations: Destination[] }> = [
  {
    destinations: [
      { href: '/', label: 'Overview', icon: LayoutDashboard, permission: 'content.view' },
    ],
  },
  { title: 'Content', destinations: familiesIn('Content') },
  {
    title: 'World',
    destinations: [
      { href: '/map', label: 'Map', icon: MapIcon, permission: 'content.view' },
      ...familiesIn('World'),
    ],
  },
  {
    title: 'Ship',
    destinations: [
      { href: '/play', label: 'Play', icon: Gamepad2, permission: 'sandbox.play' },
      { ...PUBLISH, tabs: PUBLISH_PAGES },
      { href: '/releases', label: 'Releases', icon: History, permission: 'content.view' },
      ...familiesIn('Ship'),
      { ...IMPORT, label: 'Import and export', tabs: TRANSFER_PAGES },
    ],
  },
  {
    title: 'Operate',
    destinations: [
      { ...SERVERS, tabs: SERVER_PAGES },
      { ...PLAYERS, tabs: PLAYER_PAGES },
      { href: '/inventories', label: 'Inventories', icon: Boxes, permission: 'players.view' },
      { href: '/economy', label: 'Economy', icon: ChartColumn, permission: 'economy.view' },
      { ...AUTOMATION, tabs: AUTOMATION_PAGES },
      { href: '/audit', label: 'Audit log', icon: ScrollText, permission: 'audit.view' },
      { ...TEAM, tabs: TEAM_PAGES },
    ],
  },
];
