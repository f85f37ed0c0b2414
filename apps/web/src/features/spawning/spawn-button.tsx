import { Gift } from 'lucide-react';
import { Button, type ButtonProps } from '../../ui/button';
import { useDialog } from '../../ui/use-dialog';
import type { Character } from '../players/player';
import { useForbiddenOn } from '../session/member';
import { SpawnDialog } from './spawn-dialog';

export function SpawnButton({ characters, ...button }: ButtonProps & { characters?: Character[] }) {
  const [dialog, openDialog] = useDialog();
  const servers = new Set(characters?.map(({ serverId }) => serverId));
  const isMixed = servers.size > 1 ? 'A spawn is for the players of one server.' : undefined;
  return (
    <>
      <Button
        icon={Gift}
        forbidden={
          useForbiddenOn({ serverId: characters?.[0]?.serverId }, 'players.give') ?? isMixed
        }
        onClick={() =>
          openDialog((close) => <SpawnDialog characters={characters} onClose={close} />)
        }
        {...button}
      />
      {dialog}
    </>
  );
}
