import type { JsonObject } from '@hotdrop/core/content';
import { hashInImageName, IMPORT_LIMITS, inMegabytes, mergeImported } from '@hotdrop/core/formats';
import { itemKind } from '@hotdrop/core/items';
import {
  adoptImage,
  convertImage,
  MAX_IMAGE_BYTES,
  readImage,
  type StoredImage,
} from '../content/images';
import { workingData } from '../content/rows';
import { messageOf } from '../errors';
import type { OnProgress } from '../jobs/progress';
import type { Batch, BatchDocument, FileReport } from './batch';
import type { Catalogue } from './catalogue';
import type { Source } from './sources';

const IMAGES = { id: 'images', label: 'images of items' };

type Holder = { key: string; data: JsonObject; imported?: BatchDocument };

const fileNameOf = (path: string) => path.split(/[\\/]/).at(-1) ?? '';
const stemOf = (name: string) => name.replace(/\.(png|jpe?g|webp|gif)$/i, '');

/** By whole name and by stem, in any letter case. */
function indexOf(pictures: Source[]): Map<string, Source[]> {
  const index = new Map<string, Source[]>();
  for (const picture of pictures) {
    const name = fileNameOf(picture.name).toLowerCase();
    for (const each of [name, stemOf(name)]) {
      const list = index.get(each) ?? [];
      index.set(each, list);
      list.push(picture);
    }
  }
  return index;
}

/** The item's own image file comes before its key, and the same letter case before another. */
function matchOf({ key, data }: Holder, index: Map<string, Source[]>): Source | undefined {
  const image = typeof data.image === 'string' ? fileNameOf(data.image) : '';
  for (const wanted of [image, stemOf(image), key].filter(Boolean)) {
    const found = index.get(wanted.toLowerCase());
    if (found) return found.find(({ name }) => fileNameOf(name).startsWith(wanted)) ?? found[0];
  }
  return undefined;
}

/** Every item as it would be after the import. */
async function holdersIn(batch: Batch, catalogue: Catalogue): Promise<Holder[]> {
  const holders = new Map<string, Holder>();
  for (const row of await catalogue.documents.allOfKind(itemKind.name)) {
    const data = workingData(row);
    if (data) holders.set(row.key, { key: row.key, data });
  }
  for (const imported of batch.documents.filter(({ kind }) => kind === itemKind.name)) {
    const data = mergeImported(holders.get(imported.key)?.data ?? null, imported);
    holders.set(imported.key, { key: imported.key, data, imported });
  }
  return [...holders.values()];
}

async function bytesOf({ size, read }: Source): Promise<Buffer> {
  if (size <= MAX_IMAGE_BYTES) return read();
  throw new Error(`An image can be at most ${inMegabytes(MAX_IMAGE_BYTES)}.`);
}

/** An image that Hotdrop exported is the one that the item has, though in another format. */
async function imageFor({ data }: Holder, picture: Source, catalogue: Catalogue) {
  const bytes = await bytesOf(picture);
  const image = await readImage(bytes);
  const hash = String(data.imageHash);
  const current = hash === image.hash ? undefined : await catalogue.images.read(hash);
  const isSame = current && bytes.equals(await convertImage(current, picture.name));
  return isSame ? { hash, bytes: current } : image;
}

function setImage(batch: Batch, holder: Holder, { hash }: StoredImage, report: FileReport) {
  const { key, data } = holder;
  const alone = { kind: itemKind.name, key, data, line: 1, fields: [], report };
  const document: BatchDocument = holder.imported ?? alone;
  const { fields } = document;
  batch.set({
    ...document,
    data: { ...document.data, imageHash: hash },
    fields: fields === 'all' ? fields : [...fields, 'imageHash'],
  });
}

/** Gives each item the image that is named after it, and keeps those of Hotdrop's own format. */
export async function addPictures(
  batch: Batch,
  pictures: Source[],
  catalogue: Catalogue,
  onProgress: OnProgress,
): Promise<void> {
  const [first] = pictures;
  if (!first) return;
  const name = pictures.length > 1 ? `${pictures.length.toLocaleString('en')} images` : first.name;
  const report = batch.report(name, { format: IMAGES });
  const unused = new Set(pictures);

  async function use(picture: Source, read: () => Promise<StoredImage>) {
    const done = pictures.length - unused.size;
    onProgress({ text: 'Resizing images', done, of: pictures.length });
    unused.delete(picture);
    try {
      const image = await read();
      batch.images.set(image.hash, image);
      return image;
    } catch (error) {
      const list = picture.isFound ? report.warnings : report.errors;
      list.push({ message: `${picture.name}: ${messageOf(error)}` });
      return undefined;
    }
  }

  for (const picture of pictures) {
    const hash = hashInImageName(picture.name);
    if (hash) await use(picture, async () => adoptImage(await bytesOf(picture), hash));
  }
  const index = indexOf([...unused]);
  for (const holder of index.size > 0 ? await holdersIn(batch, catalogue) : []) {
    const picture = matchOf(holder, index);
    const image = picture && (await use(picture, () => imageFor(holder, picture, catalogue)));
    if (!image) continue;
    setImage(batch, holder, image, report);
    report.counts.item = (report.counts.item ?? 0) + 1;
  }

  for (const picture of [...unused].slice(0, IMPORT_LIMITS.messages)) {
    report.skipped.push({ message: `No item takes ${picture.name}.` });
  }
  const unlisted = unused.size - IMPORT_LIMITS.messages;
  if (unlisted > 0) report.skipped.push({ message: `And ${unlisted} more, not listed.` });
}
