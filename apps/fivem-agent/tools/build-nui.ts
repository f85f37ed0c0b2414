import { existsSync } from 'node:fs';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';

const LICENCES = {
  '@fortawesome/fontawesome-free': 'LICENSE.txt',
  '@fontsource-variable/inter': 'LICENSE',
  downshift: 'LICENSE',
  react: 'LICENSE',
};

async function licences(): Promise<string> {
  const { resolve } = createRequire(import.meta.url);
  const texts = Object.entries(LICENCES).map(async ([name, file]) => {
    // Not every package lets its files be resolved by name.
    const path = resolve
      .paths(name)
      ?.map((folder) => join(folder, name, file))
      .find(existsSync);
    if (!path) throw new Error(`${name} has no ${file}`);
    return `# ${name}\n\n${await readFile(path, 'utf8')}`;
  });
  return (await Promise.all(texts)).join('\n\n');
}

type Sources = { script: string; styles: string; html: string };

/** Builds a page for the game's browser, with everything that it loads beside it. */
export async function buildPage(folder: string, { script, styles, html }: Sources): Promise<void> {
  await build({
    entryPoints: [
      { in: script, out: 'page' },
      { in: styles, out: 'page' },
    ],
    outdir: folder,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'chrome103',
    loader: { '.woff2': 'file' },
    assetNames: '[name]',
    legalComments: 'none',
    logLevel: 'warning',
  });
  await cp(html, join(folder, 'index.html'));
  await writeFile(join(folder, 'CREDITS.txt'), await licences());
}

export function buildNui(folder: string): Promise<void> {
  return buildPage(folder, {
    script: 'src/nui/main.tsx',
    styles: 'src/nui/styles/page.css',
    html: 'src/nui/index.html',
  });
}
