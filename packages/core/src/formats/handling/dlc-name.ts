import { MAX_DLC_LENGTH } from '../../handling';

const GENERAL_FOLDER = /^(\.*|\w:|common|data|dlc|metas?|stream|handlings?|x64|\[.*\])$/i;
const COPY_SUFFIX = /( - Copy)?( ?\(\d+\))?$/i;
const HANDLING_WORD = /^handling([\s_.-]+|$)|[\s_.-]handling$/i;

/**
 * `handling_mpassault.meta` and `mpassault.meta` are from mpassault. A plain `handling.meta` is
 * from the nearest folder with a name of its own, if its path has one.
 */
export function dlcNameOf(path: string): string | undefined {
  const [file = '', ...folders] = path.split(/[\\/]/).reverse();
  const stem = /^(.*)\.(meta|xml)$/i.exec(file)?.[1];
  if (stem === undefined) return undefined;
  const own = stem.replace(COPY_SUFFIX, '').replace(HANDLING_WORD, '');
  const names = folders.map((folder) => folder.replace(/\.(rpf|zip)$/i, ''));
  return (own || names.find((name) => !GENERAL_FOLDER.test(name)))?.slice(0, MAX_DLC_LENGTH);
}
