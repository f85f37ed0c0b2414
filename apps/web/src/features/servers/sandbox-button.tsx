import { Button } from '../../ui/button';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { useForbiddenOn } from '../session/member';
import { useServers } from './server';
import { RemoveServerDialog } from './server-dialogs';

/** Starts the sandbox, or removes it if there is one. */
export function SandboxButton() {
  const sandbox = useServers().data?.servers.find(({ simulated }) => simulated);
  const forbidden = useForbiddenOn(
    sandbox ? { serverId: sandbox.id } : 'everywhere',
    'servers.manage',
  );
  const start = useAction(() => api.servers.addSandbox.mutate());
  const [dialog, openDialog] = useDialog();

  return (
    <>
      {sandbox ? (
        <Button
          forbidden={forbidden}
          onClick={() =>
            openDialog((onClose) => <RemoveServerDialog server={sandbox} onClose={onClose} />)
          }
        >
          Remove sandbox
        </Button>
      ) : (
        <Button forbidden={forbidden} {...start}>
          Start sandbox
        </Button>
      )}
      {dialog}
    </>
  );
}
