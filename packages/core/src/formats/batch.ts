const MB = 2 ** 20;

/** For one import as a whole. Each file has limits of its own, in core. */
export const BATCH_LIMITS = {
  /** A zip, or all that a browser sends. */
  uploadBytes: 200 * MB,
  /** All that is read, with what comes out of zips and workbooks. */
  expandedBytes: 400 * MB,
  workbookBytes: 200 * MB,
  files: 120_000,
} as const;

export const inMegabytes = (bytes: number) => `${bytes / MB} MB`;

const IMAGE = /\.(png|jpe?g|webp|gif)$/i;
const DATA = /\.(lua|jsonc?|sql|csv|tsv|xlsx|meta|txt|md)$/i;
const TOOL_FILE = /(^|\/)(\.(?!\.?\/)|node_modules\/|__MACOSX\/|~\$)/;

export const isImageName = (name: string) => IMAGE.test(name);

/** Whether a file in a folder or a zip is worth opening. */
export function mayHoldContent(path: string): boolean {
  return (IMAGE.test(path) || DATA.test(path)) && !TOOL_FILE.test(path);
}
