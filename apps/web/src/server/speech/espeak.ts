import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ESPEAK_VOICE } from '@hotdrop/core/speech';
import { programFolders } from '../config';
import { type Engine, isNeuralName, MAX_WAV_BYTES } from './engine';
import { RefusedRequest, SpeechProblem } from './problem';
import { readWav } from './wav';

const WORDS_PER_MINUTE = 175;
const PITCH = { usual: 50, highest: 99 };
/** espeak-ng reads `[[…]]` as phonemes, and what follows a control character as a command. */
const MARKUP = /[[\]\p{Cc}]/gu;

export const ESPEAK_MISSING = "espeak-ng is not installed on the dashboard's machine.";

export function findEspeak(): string | undefined {
  const name = process.platform === 'win32' ? 'espeak-ng.exe' : 'espeak-ng';
  return programFolders('eSpeak NG')
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** The text goes in through a pipe, so it is never an option, and no shell sees it. */
function run(options: string[], text: string, signal: AbortSignal): Promise<Buffer> {
  const program = findEspeak();
  if (!program) throw new SpeechProblem('failed', ESPEAK_MISSING);
  const limits = { signal, maxBuffer: MAX_WAV_BYTES, killSignal: 'SIGKILL' } as const;
  return new Promise((resolve, reject) => {
    const how = { ...limits, encoding: 'buffer', windowsHide: true } as const;
    const child = execFile(program, options, how, (error, output, complaint) => {
      if (!error) return resolve(output);
      const message = `espeak-ng failed. ${complaint.toString().trim() || error.message}`;
      const hasExited = typeof error.code === 'number';
      reject(hasExited ? new RefusedRequest(message) : new SpeechProblem('failed', message));
    });
    // It may exit without reading, which the callback reports.
    child.stdin?.on('error', () => {}).end(text);
  });
}

export const espeakEngine: Engine = {
  mayKnow: (voice) => ESPEAK_VOICE.test(voice) && !isNeuralName(voice),

  async speak({ text, voice, rate, pitch }, signal) {
    const speed = Math.round(WORDS_PER_MINUTE * rate);
    const height = Math.min(PITCH.highest, Math.round(PITCH.usual * (1 + Math.log2(pitch))));
    const manner = ['-v', voice, '-s', `${speed}`, '-p', `${height}`];
    const options = ['--stdin', '--stdout', '-b', '1', ...manner];
    const sound = readWav(await run(options, text.replace(MARKUP, ' '), signal));
    if (!sound) throw new RefusedRequest(`espeak-ng made no sound in the voice ${voice}.`);
    return sound;
  },
};
