/** Well under the message limit even if every character takes three bytes. */
export const CHUNK_CHARACTERS = 500_000;

/** Splits a list into messages of bounded size, as they are needed. There is always a last one. */
export function* chunksOf<Entry>(entries: Iterable<Entry>, limit = CHUNK_CHARACTERS) {
  let chunk: Entry[] = [];
  let size = 0;
  for (const entry of entries) {
    const entrySize = JSON.stringify(entry).length;
    if (chunk.length > 0 && size + entrySize > limit) {
      yield { chunk, last: false };
      chunk = [];
      size = 0;
    }
    chunk.push(entry);
    size += entrySize;
  }
  yield { chunk, last: true };
}

/** An empty list gives one empty chunk. */
export function chunkBySize<Entry>(entries: Iterable<Entry>, limit = CHUNK_CHARACTERS): Entry[][] {
  return [...chunksOf(entries, limit)].map(({ chunk }) => chunk);
}
