import type { MouseEvent, ReactNode } from 'react';
import * as z from 'zod';
import { Notice } from '../../ui/notice';
import { Fact, Facts } from '../../ui/page';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { isConnected, serverLabel, useServers } from '../servers/server';

type ConfirmationProps = {
  title: string;
  verb: string;
  serverId: string;
  /** Label and value. */
  facts: Array<[string, string]>;
  onConfirm(): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
};

/** A double click on the form's own button must not confirm what nobody has read. */
function ignoreSecondClick(event: MouseEvent) {
  if (event.detail > 1) event.preventDefault();
}

/** Opens over the form that it sums up, which is still there if staff back out. */
export function Confirmation({
  verb,
  serverId,
  facts,
  onConfirm,
  children,
  ...dialog
}: ConfirmationProps) {
  const server = useServers().data?.servers.find(({ id }) => id === serverId);
  // This dialog has no fields, so an error about one would otherwise not show.
  const confirm = () =>
    onConfirm().catch(({ message }: Error) => Promise.reject(new Error(message)));
  return (
    <FormDialog
      {...dialog}
      subtitle={server && `On ${serverLabel(server)}`}
      schema={z.object({})}
      defaults={{}}
      actions={<SubmitButton onClick={ignoreSecondClick}>{verb}</SubmitButton>}
      onSubmit={confirm}
    >
      <Facts>
        {facts.map(([label, value]) => (
          <Fact key={label} label={label}>
            {value}
          </Fact>
        ))}
      </Facts>
      {children}
      {server && !isConnected(server) && (
        <Notice tone="info">
          The server is offline. This waits for it, and can be cancelled until then.
        </Notice>
      )}
    </FormDialog>
  );
}
