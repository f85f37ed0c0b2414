/** One channel, from -1 to 1. */
export type Sound = { samples: Float32Array; sampleRate: number };

type Format = { channels: number; sampleRate: number; bits: number; isFloat: boolean };

const RIFF_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const ENCODING = { integer: 1, float: 3, extensible: 0xfffe };

function readFormat(chunk: Buffer): Format | undefined {
  if (chunk.length < 16) return undefined;
  const stated = chunk.readUInt16LE(0);
  const isExtensible = stated === ENCODING.extensible && chunk.length >= 26;
  const encoding = isExtensible ? chunk.readUInt16LE(24) : stated;
  const channels = chunk.readUInt16LE(2);
  const sampleRate = chunk.readUInt32LE(4);
  const bits = chunk.readUInt16LE(14);
  const isFloat = encoding === ENCODING.float && bits === 32;
  const isInteger = encoding === ENCODING.integer && [16, 24, 32].includes(bits);
  const isPlausible = channels > 0 && sampleRate >= 8000 && sampleRate <= 48_000;
  return isPlausible && (isFloat || isInteger)
    ? { channels, sampleRate, bits, isFloat }
    : undefined;
}

function firstChannel(data: Buffer, { channels, bits, isFloat }: Format): Float32Array {
  const width = bits / 8;
  const stride = width * channels;
  const samples = new Float32Array(Math.floor(data.length / stride));
  const fullScale = 2 ** (bits - 1);
  for (let index = 0; index < samples.length; index++) {
    const at = index * stride;
    samples[index] = isFloat ? data.readFloatLE(at) || 0 : data.readIntLE(at, width) / fullScale;
  }
  return samples;
}

/**
 * Reads WAV as speech servers stream it, which libraries for files do not: the stated length may be
 * zero or far too large, and several whole files may follow each other.
 */
export function readWav(bytes: Buffer): Sound | undefined {
  const nameAt = (at: number) => bytes.toString('latin1', at, at + 4);
  if (nameAt(0) !== 'RIFF' || nameAt(8) !== 'WAVE') return undefined;
  const data: Buffer[] = [];
  let format: Format | undefined;

  for (let at = 0; at + CHUNK_HEADER_BYTES <= bytes.length; ) {
    const name = nameAt(at);
    if (name === 'RIFF') {
      at += RIFF_HEADER_BYTES;
      continue;
    }
    const start = at + CHUNK_HEADER_BYTES;
    const stated = bytes.readUInt32LE(at + 4);
    const isOpenEnded = name === 'data' && stated === 0 && nameAt(start) !== 'RIFF';
    const chunk = bytes.subarray(start, isOpenEnded ? undefined : start + stated);
    if (name === 'fmt ') format ??= readFormat(chunk);
    if (name === 'data') data.push(chunk);
    at = start + chunk.length + (chunk.length % 2);
  }
  if (!format) return undefined;
  const samples = firstChannel(Buffer.concat(data), format);
  return samples.length > 0 ? { samples, sampleRate: format.sampleRate } : undefined;
}
