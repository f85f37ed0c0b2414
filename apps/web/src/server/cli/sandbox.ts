import { EMPTY_CATALOGUE } from '../imports/catalogue';
import { checkImport } from '../imports/gaps';
import { readSources } from '../imports/reading';
import { sourcesAt } from '../imports/sources';
import { printable } from '../log';
import { runScript } from '../sandbox/script-run';
import { messagesOf, printMessages } from './import-messages';

export type SandboxOptions = { import?: string[]; players: number };

export async function sandboxCommand(script: string, options: SandboxOptions): Promise<number> {
  const imports = await readSources(await sourcesAt(options.import ?? []), EMPTY_CATALOGUE);
  const unpublishable = imports.failed ? undefined : await checkImport(EMPTY_CATALOGUE, imports);
  const { warnings, errors } = messagesOf(imports);
  printMessages('Warning', warnings);
  printMessages('Error', errors);
  if (imports.failed) return 1;
  if (unpublishable) {
    const hint = 'The sandbox starts empty and publishes its files, so --import all that they use.';
    console.error(`hotdrop: ${printable(unpublishable)} ${hint}`);
    return 1;
  }

  const ending = await runScript({ script, imports, players: options.players, print: console.log });
  if (!ending.ok) console.error(`hotdrop: ${ending.reason}`);
  return ending.ok ? 0 : 1;
}
