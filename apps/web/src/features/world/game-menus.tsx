import type { Permission } from '@hotdrop/core/access';
import type { Place, Position } from '@hotdrop/core/world';
import { useQuery } from '@tanstack/react-query';
import { Crosshair, Flag, Navigation, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { Button, type ButtonProps } from '../../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { TimeAgo } from '../../ui/time';
import { api, trpc } from '../api/client';
import { messageOf } from '../api/errors';
import { districtAt } from '../map/base/geography';
import { toCentimetres } from '../map/geometry';
import { type LivePlayer, useWhereabouts } from '../map/use-whereabouts';
import { useForbidden, useWhyForbidden } from '../session/member';

/** `position` is on the ground. */
export type Stance = { position: Position; heading: number };

function Note({ children }: { children: ReactNode }) {
  return <p className="px-2 py-1.5 text-muted text-xs">{children}</p>;
}

function Where({ serverName, position }: { serverName: string; position: Place }) {
  const names = [serverName, districtAt(position)?.name].filter(Boolean);
  return <span className="block text-muted text-xs">{names.join(' · ')}</span>;
}

type OnlineAdminsProps = { needs?: Permission; onSelect(admin: LivePlayer): void };

/** Rendered only in an open menu, so that servers are asked only then. */
function OnlineAdmins({ needs, onSelect }: OnlineAdminsProps) {
  const whyForbidden = useWhyForbidden();
  const admins = useWhereabouts()?.players.filter(({ isAdmin }) => isAdmin);
  if (!admins) return <Note>Asking the servers…</Note>;
  if (admins.length === 0) {
    return <Note>No admin is in the game. An admin has the ACE command.hotdrop.</Note>;
  }
  return admins.map((admin) => (
    <MenuItem
      key={`${admin.serverId}/${admin.characterId}`}
      icon={UserRound}
      forbidden={needs && whyForbidden(admin, needs)}
      onSelect={() => onSelect(admin)}
    >
      {admin.name}
      <Where {...admin} />
    </MenuItem>
  ));
}

function Marks({ onSelect }: { onSelect(stance: Stance): void }) {
  const { data = [] } = useQuery(trpc.map.marks.queryOptions());
  if (data.length === 0) return <Note>Type /hotdrop here in the game to leave a mark.</Note>;
  return (
    <div className="max-h-64 overflow-y-auto">
      {data.map(({ id, mark, at, serverName }) => (
        <MenuItem key={id} icon={Flag} onSelect={() => onSelect(mark)}>
          <span className="wrap-anywhere">{mark.note || `Mark by ${mark.name}`}</span>{' '}
          <span className="text-muted text-xs">
            <TimeAgo at={at} />
          </span>
          <Where serverName={serverName} position={mark.position} />
        </MenuItem>
      ))}
    </div>
  );
}

type FromGameProps = {
  label?: string;
  /** For a toolbar, which shows only the icon when it is narrow. */
  isCompact?: boolean;
  onPick(stance: Stance): void;
};

export function FromGameMenu({ label = 'From the game', isCompact, onPick }: FromGameProps) {
  const reason = useForbidden('players.view');
  const look: ButtonProps = isCompact ? { variant: 'ghost', className: 'px-2' } : { size: 'small' };
  const button = (
    <Button icon={Crosshair} forbidden={reason} {...look}>
      <span className={isCompact ? '@max-2xl:sr-only' : undefined}>{label}</span>
    </Button>
  );

  function pick({ position: { x, y, z }, heading }: Stance) {
    const position = { x: toCentimetres(x), y: toCentimetres(y), z: toCentimetres(z) };
    onPick({ position, heading: toCentimetres(heading % 360) });
  }

  if (reason) return button;
  return (
    <Menu trigger={button}>
      <OnlineAdmins onSelect={pick} />
      <MenuSeparator />
      <Marks onSelect={pick} />
    </Menu>
  );
}

type TeleportProps = { position: Place | undefined; heading?: number };

export function TeleportMenu({ position, heading = 0 }: TeleportProps) {
  const forbidden = useForbidden('world.operate');
  const reason = forbidden ?? (position ? undefined : 'Enter a position first.');
  const button = (
    <Button size="small" icon={Navigation} forbidden={reason}>
      Teleport an admin here
    </Button>
  );
  if (reason || !position) return button;

  const teleport = ({ serverId, characterId, name }: LivePlayer) =>
    toast.promise(api.map.teleport.mutate({ serverId, characterId, position, heading }), {
      loading: `Teleporting ${name}…`,
      success: `Teleported ${name}`,
      error: messageOf,
    });

  return (
    <Menu trigger={button}>
      <OnlineAdmins needs="world.operate" onSelect={teleport} />
    </Menu>
  );
}
