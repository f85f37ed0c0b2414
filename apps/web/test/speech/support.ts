import { onTestFinished } from 'vitest';
import { startSpeechServer, toneWav } from '../support/speech-server';

export const KEY = 'sk-very-secret';
export const RECORDING = toneWav(0.2).toString('base64');

export async function speechServer() {
  const service = await startSpeechServer({ key: KEY });
  onTestFinished(service.close);
  return service;
}

/** Keeps the service's answers back until the function that this gives is called. */
export function stall(service) {
  let resume = null;
  service.pause = new Promise((resolve) => {
    resume = resolve;
  });
  return resume;
}

export const line = (text, more = {}) => ({ text, gender: 'male', rate: 1, pitch: 1, ...more });

/** What an Ogg Vorbis file says of itself. */
export function readOgg({ audio }) {
  const file = Buffer.from(audio, 'base64');
  const header = file.indexOf('\x01vorbis');
  const sampleRate = file.readUInt32LE(header + 12);
  const samples = Number(file.readBigUInt64LE(file.lastIndexOf('OggS') + 6));
  return { channels: file[header + 11], sampleRate, seconds: samples / sampleRate };
}
