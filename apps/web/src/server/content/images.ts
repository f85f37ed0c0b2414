import type { Actor } from '../auth/actor';
import { messageOf, UserError } from '../errors';
import { sha256 } from '../hashing';
import type { Services } from '../services';

export const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
const MAX_SOURCE_PIXELS = 8192 * 8192;
const STORED_SIZE = 256;
/** More than any image of that size takes. */
const MAX_STORED_BYTES = 256 * 1024;

// Checked before the image library sees the bytes: an SVG can name files and addresses to load.
const RASTER_SIGNATURE = /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP)/s;

export type StoredImage = { hash: string; bytes: Buffer };

const hashOf = (bytes: Buffer) => sha256(bytes).slice(0, 32);

/** Shrinks an image, by default to what an inventory cell needs, and names it by the result. */
export async function prepareImage(source: Buffer, size = STORED_SIZE): Promise<StoredImage> {
  // Loaded on first use, so that the CLI and an idle dashboard do without the native library.
  const { default: sharp } = await import('sharp');
  const bytes = await sharp(source, { limitInputPixels: MAX_SOURCE_PIXELS })
    .timeout({ seconds: 20 })
    .rotate()
    .resize(size, size, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 88 })
    .toBuffer();
  return { hash: hashOf(bytes), bytes };
}

/** As `prepareImage`, for a file from outside. */
export async function readImage(source: Buffer, size = STORED_SIZE): Promise<StoredImage> {
  if (!RASTER_SIGNATURE.test(source.toString('latin1', 0, 12))) {
    throw new UserError('invalid', 'That file is not a PNG, JPEG, WebP or GIF image.');
  }
  return prepareImage(source, size).catch((error) => {
    throw new UserError('invalid', `That image cannot be read: ${messageOf(error)}`);
  });
}

/** Takes an image that a dashboard has stored as it is, since documents name it by its hash. */
export async function adoptImage(bytes: Buffer, hash: string): Promise<StoredImage> {
  const isOurs = bytes.toString('latin1', 8, 12) === 'WEBP' && bytes.length <= MAX_STORED_BYTES;
  if (!isOurs || hashOf(bytes) !== hash) {
    throw new UserError('invalid', 'That image has been changed since it was exported.');
  }
  await readImage(bytes);
  return { hash, bytes };
}

/** A stored image, in the format that a file's name ends in. */
export async function convertImage(stored: Buffer, name: string): Promise<Buffer> {
  const ending = name.split('.').at(-1)?.toLowerCase();
  if (ending === 'webp') return stored;
  const { default: sharp } = await import('sharp');
  return sharp(stored)
    .timeout({ seconds: 20 })
    .toFormat(ending === 'png' || ending === 'gif' ? ending : 'jpeg')
    .toBuffer();
}

export async function uploadImage(
  { db, changes }: Services,
  actor: Actor,
  source: Buffer,
  { size = STORED_SIZE, maxBytes = MAX_IMAGE_BYTES } = {},
) {
  if (source.length > maxBytes) {
    throw new UserError('invalid', `An image can be at most ${maxBytes / 2 ** 20} MB.`);
  }
  const { hash, bytes } = await readImage(source, size);
  await db.transaction(async ({ images, audit }) => {
    await images.add(hash, bytes);
    const after = { bytes: bytes.length };
    await audit.record(actor, [
      { action: 'image.upload', targetKind: 'image', targetKey: hash, after },
    ]);
  });
  changes.announce('audit');
  return { hash };
}
