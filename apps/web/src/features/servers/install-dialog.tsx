import { Download, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '../../ui/button';
import { Code, CodeBlock } from '../../ui/code';
import { DoneFooter, Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { isConnected, serverHref, useServers } from './server';

export const AGENT_ZIP = '/api/agent.zip';

export type Installation = { id: string; name: string; config: string };

function Step({ number, title, children }: { number: number; title: string; children: ReactNode }) {
  return (
    <li className="flex gap-3">
      <span className="grid size-5 shrink-0 place-items-center rounded-full bg-subtle font-medium text-xs">
        {number}
      </span>
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-2">
        <h3 className="font-medium">{title}</h3>
        {children}
      </div>
    </li>
  );
}

function ConnectionState({ id }: { id: string }) {
  const { servers, refusals } = useServers().data ?? {};
  const server = servers?.find((each) => each.id === id);
  const refusal = refusals?.find(({ serverId }) => serverId === id);
  if (server && isConnected(server)) {
    const link = (
      <Link href={serverHref(server)} className={buttonClass()}>
        See its set-up
      </Link>
    );
    return (
      <Notice tone="success" action={link}>
        {server.name} is connected.
      </Notice>
    );
  }
  return (
    <>
      <p role="status" className="flex items-center gap-2 rounded-lg bg-subtle px-3 py-2">
        <LoaderCircle className="animate-spin text-muted" />
        Waiting for it to connect…
      </p>
      {refusal && <Notice tone="warning">{refusal.message}</Notice>}
      <p className="text-muted">
        If nothing happens, type <Code>hotdrop status</Code> in the server's console.
      </p>
    </>
  );
}

export function InstallDialog({ id, name, config, onClose }: Installation & { onClose(): void }) {
  // Only Done closes it: a stray click outside would lose the token.
  return (
    <Modal placement="wide">
      <ModalHeader
        title={`Connect ${name}`}
        subtitle="The token below is shown only this once."
        closable={false}
      />
      <ModalBody>
        <ol className="grid grid-cols-1 gap-5">
          <Step number={1} title="Unzip the resource into the server's resources folder">
            <a href={AGENT_ZIP} download className={`${buttonClass()} justify-self-start`}>
              <Download />
              Download hotdrop.zip
            </a>
          </Step>
          <Step number={2} title="Add these lines to server.cfg">
            <CodeBlock title="server.cfg">{config}</CodeBlock>
            <p className="text-muted">
              The game server must be able to reach that address. If it is on another machine, start
              Hotdrop with <Code>HOST=0.0.0.0</Code> and put this machine's address in the first
              line.
            </p>
          </Step>
          <Step number={3} title="Restart the server">
            <ConnectionState id={id} />
          </Step>
        </ol>
      </ModalBody>
      <DoneFooter onClose={onClose} />
    </Modal>
  );
}
