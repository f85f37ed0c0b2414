import { type ComponentProps, useState } from 'react';
import { ReasonDialog } from '../recovery/reason-dialog';
import { newCommandId } from './command-dialog';
import { trackCommand } from './command-toast';

type Props = Omit<ComponentProps<typeof ReasonDialog>, 'onConfirm'> & {
  /** What the toast that follows the command is about. */
  subject: string;
  send(request: { id: string; reason: string }): Promise<unknown>;
};

/** For a command that needs nothing from staff but a reason. */
export function ServerCommandDialog({ subject, send, ...dialog }: Props) {
  const [id] = useState(newCommandId);

  async function confirm(reason: string) {
    await send({ id, reason });
    trackCommand(id, subject);
  }
  return <ReasonDialog {...dialog} onConfirm={confirm} />;
}
