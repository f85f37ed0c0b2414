import { BATCH_LIMITS, inMegabytes, mayHoldContent } from '@hotdrop/core/formats';
import { api } from '../api/client';

const DEADLINE_MS = 300_000;

/** A file from a folder has its path, which the drop area and the folder picker name differently. */
function pathOf(file: File): string {
  const dropped = 'path' in file && typeof file.path === 'string' ? file.path : file.name;
  return (file.webkitRelativePath || dropped).replace(/^\.?\//, '');
}

/** Not `fetch`, which tells nothing of an upload's progress. */
function put(url: string, body: Blob, signal: AbortSignal, onShare: (share: number) => void) {
  return new Promise<void>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('PUT', url);
    request.timeout = DEADLINE_MS;
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded }) => onShare(loaded / body.size);
    request.onloadend = () => {
      if (request.status === 200) return resolve();
      const otherwise =
        request.status === 413
          ? 'The proxy in front of Hotdrop takes no upload this large.'
          : 'The upload broke off. Has a file changed since you chose it?';
      reject(new Error(request.response?.message ?? otherwise));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

/** Sends the files once, so that the review and the import read the very same bytes. */
export async function uploadFiles(
  chosen: File[],
  signal: AbortSignal,
  onShare: (share: number) => void,
): Promise<string> {
  const files = chosen
    .map((file) => ({ file, name: pathOf(file) }))
    .filter(({ name }) => !name.includes('/') || mayHoldContent(name));
  // Browsers list a folder in any order, and of two definitions the later one wins.
  if (files.some(({ name }) => name.includes('/')))
    files.sort((a, b) => (a.name < b.name ? -1 : 1));
  if (files.length === 0) throw new Error('The folder has no file that Hotdrop could import.');
  const body = new Blob(files.map(({ file }) => file));
  if (body.size > BATCH_LIMITS.uploadBytes) {
    throw new Error(`Import at most ${inMegabytes(BATCH_LIMITS.uploadBytes)} at once.`);
  }
  const { id } = await api.imports.begin.mutate({
    files: files.map(({ file, name }) => ({ name, size: file.size })),
  });
  signal.throwIfAborted();
  await put(`/api/imports/${id}`, body, signal, onShare);
  return id;
}
