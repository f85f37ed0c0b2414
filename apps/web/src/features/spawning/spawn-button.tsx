import { Gift } from 'lucide-react';
import { Button, type ButtonProps } from '../../ui/button';
import { useDialog } from '../../ui/use-dialog';
import type { Character } from '../players/player';
import { useForbidden } from '../session/member';
import { SpawnDialog } from './spawn-dialog';

export function SpawnButton({ characters, ...button }: ButtonProps & { characters?: Character[] }) {
  const [dialog, openDialog] = useDialog();
  const servers = new Set(characters?.map(({ serverId }) => serverId));
  const isMixed = servers.size > 1 ? 'A spawn is for the players of one server.' : undefined;
  return (
    <>
      <Button
        icon={Gift}
        forbidden={useForbidden('players.give') ?? isMixed}
        onClick={() =>
          openDialog((close) => <SpawnDialog characters={characters} onClose={close} />)
        }
        {...button}
      />
      {dialog}
    </>
  );
}
