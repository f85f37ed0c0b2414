import { resolve } from 'node:path';
import { restoreBackup } from '../backups/restoring';
import { loadConfig } from '../config';

export async function restoreCommand(file: string): Promise<void> {
  const restored = await restoreBackup(loadConfig(), resolve(file));
  const { takenAt, kept, commands, proposals, knowsLater } = restored;
  const lines = [
    `Restored the backup of ${new Date(takenAt).toISOString()}.`,
    kept && `What it replaced is kept as ${kept}`,
    commands > 0 && `Commands held until their server says whether they ran: ${commands}.`,
    proposals > 0 && `Proposals voided, since they may have been carried out: ${proposals}.`,
    knowsLater
      ? "Servers' tokens and API keys stay as they were before this restore."
      : 'Tokens and API keys are those of the backup. Revoke again any that were revoked since.',
    'Everybody is signed out. Members, roles and passwords are those of the backup: check the team.',
    'Start Hotdrop. Each server then goes back to the content of the backup. Players keep their items.',
  ];
  console.log(lines.filter(Boolean).join('\n'));
}
