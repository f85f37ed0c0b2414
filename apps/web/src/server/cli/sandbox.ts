import { checkImport, EMPTY_CATALOGUE } from '../content/import-gaps';
import { printable } from '../log';
import { runScript } from '../sandbox/script-run';
import { messagesOf, printMessages, readFilesAt } from './import-files';

export type SandboxOptions = { import?: string[]; players: number };

export async function sandboxCommand(script: string, options: SandboxOptions): Promise<number> {
  const imports = await readFilesAt(options.import ?? []);
  const checked = await checkImport(EMPTY_CATALOGUE, imports);
  const { warnings, errors } = messagesOf(checked);
  printMessages('Warning', warnings);
  printMessages('Error', errors);
  if (imports.failed) return 1;
  if (checked.unpublishable) {
    const hint = 'The sandbox starts empty and publishes its files, so --import all that they use.';
    console.error(`hotdrop: ${printable(checked.unpublishable)} ${hint}`);
    return 1;
  }

  const ending = await runScript({ script, imports, players: options.players, print: console.log });
  if (!ending.ok) console.error(`hotdrop: ${ending.reason}`);
  return ending.ok ? 0 : 1;
}
