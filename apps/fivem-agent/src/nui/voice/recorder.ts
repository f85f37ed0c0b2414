import { RECORDING_BITS_PER_SECOND, RECORDING_TYPE } from '@hotdrop/core/voice';
import type { MicrophoneReport } from '../../shared/voice-input-view';

const SPEECH = { channelCount: 1, echoCancellation: true, noiseSuppression: true };

async function toBase64(recording: Blob): Promise<string> {
  const bytes = new Uint8Array(await recording.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function capture(stream: MediaStream, until: AbortSignal, onStart: () => void): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const recorder = new MediaRecorder(stream, {
      mimeType: RECORDING_TYPE,
      audioBitsPerSecond: RECORDING_BITS_PER_SECOND,
    });
    recorder.onstart = onStart;
    recorder.ondataavailable = ({ data }) => resolve(data);
    recorder.onerror = () => reject(new Error('The recorder failed'));
    // It stops by itself when the microphone is unplugged.
    until.addEventListener('abort', () => recorder.state === 'inactive' || recorder.stop());
    recorder.start();
  });
}

/** Opens the microphone, and gives it back as soon as `until` is aborted. */
export async function record(
  until: AbortSignal,
  report: (report: MicrophoneReport) => void,
): Promise<void> {
  let stream: MediaStream | undefined;
  try {
    if (!navigator.mediaDevices) throw new Error('This page needs HTTPS or localhost for it');
    stream = await navigator.mediaDevices.getUserMedia({ audio: SPEECH });
    // The key was let go while the player was being asked.
    if (until.aborted) return;
    const recording = await capture(stream, until, () => report({ type: 'started' }));
    report({ type: 'recorded', audio: await toBase64(recording) });
  } catch (error) {
    report({ type: 'failed', reason: String(error) });
  } finally {
    for (const track of stream?.getTracks() ?? []) track.stop();
  }
}
