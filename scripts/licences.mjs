import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.mjs';

export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';

const NOTICE = /^(licen[cs]e|copying|notice|ofl)([.-].*)?$/i;
const RULE = '='.repeat(80);

/** @param {string} folder */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Finds a package as Node does. Not every package lets its files be resolved by name.
 * @param {string} name
 * @param {string} from
 * @returns {string}
 */
function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === dirname(from)) throw new Error(`${name} is not installed. Run "npm install".`);
  return locate(name, dirname(from));
}

/** @param {string} folder */
function noticesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim());
}

/**
 * Next has copies of libraries inside it, and some of them end up in the pages.
 * @param {string} next
 */
function copiedInto(next) {
  const compiled = join(next, 'dist', 'compiled');
  return readdirSync(compiled, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ title: `${name}, in next`, texts: noticesIn(join(compiled, name)) }));
}

/** @param {string} folder */
function creditsFor(folder) {
  const { name, version, license, author, private: isOurs } = manifestIn(folder);
  if (isOurs) return [];
  const texts = noticesIn(folder);
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
    const by = author ? `, by ${author.name ?? author}` : '';
    texts.push(`${license}${by}. It has no licence file; see https://spdx.org/licenses/.`);
  }
  return [{ title: `${name} ${version}`, texts }, ...(name === 'next' ? copiedInto(folder) : [])];
}

/**
 * The licences of these packages and of all that they depend on, each text once.
 * @param {string[]} starts Folders, from the project's root.
 */
export function licencesOf(starts) {
  const folders = new Set(starts.map((start) => join(root, start)));
  for (const folder of folders) {
    const { dependencies = {}, optionalDependencies = {} } = manifestIn(folder);
    for (const name of Object.keys(dependencies)) {
      if (!(name in optionalDependencies)) folders.add(locate(name, folder));
    }
  }

  /** @type {Map<string, Set<string>>} */
  const titlesByText = new Map();
  for (const { title, texts } of [...folders].flatMap(creditsFor)) {
    for (const text of texts) {
      titlesByText.set(text, (titlesByText.get(text) ?? new Set()).add(title));
    }
  }
  const sections = [...titlesByText].map(([text, titles]) =>
    [RULE, ...titles, RULE, '', text].join('\n'),
  );
  return `${['Hotdrop is built with these packages.', ...sections].join('\n\n')}\n`;
}
