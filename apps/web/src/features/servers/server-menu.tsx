import { Download, KeyRound, Pencil, Trash2 } from 'lucide-react';
import type { ComponentType } from 'react';
import { ActionsMenu, MenuItem, MenuSeparator } from '../../ui/menu';
import { useDialog } from '../../ui/use-dialog';
import { useForbiddenOn } from '../session/member';
import { AGENT_ZIP } from './install-dialog';
import type { ServerBasics } from './server';
import {
  EditServerDialog,
  RemoveServerDialog,
  RotateTokenDialog,
  type ServerDialogProps,
} from './server-dialogs';

export function ServerMenu({ server, onRemoved }: { server: ServerBasics; onRemoved?(): void }) {
  const forbidden = useForbiddenOn({ serverId: server.id }, 'servers.manage');
  const [dialog, openDialog] = useDialog();
  const show = (Dialog: ComponentType<ServerDialogProps>) =>
    openDialog((onClose) => <Dialog server={server} onClose={onClose} />);

  return (
    <>
      <ActionsMenu label={`Actions for ${server.name}`}>
        <MenuItem icon={Pencil} forbidden={forbidden} onSelect={() => show(EditServerDialog)}>
          Rename or change mode
        </MenuItem>
        {!server.simulated && (
          <>
            <MenuItem
              icon={Download}
              forbidden={forbidden}
              onSelect={() => location.assign(AGENT_ZIP)}
            >
              Download the resource
            </MenuItem>
            <MenuItem
              icon={KeyRound}
              forbidden={forbidden}
              onSelect={() => show(RotateTokenDialog)}
            >
              Replace token
            </MenuItem>
          </>
        )}
        <MenuSeparator />
        <MenuItem
          icon={Trash2}
          danger
          forbidden={forbidden}
          onSelect={() =>
            openDialog((onClose) => (
              <RemoveServerDialog server={server} onRemoved={onRemoved} onClose={onClose} />
            ))
          }
        >
          Remove
        </MenuItem>
      </ActionsMenu>
      {dialog}
    </>
  );
}
