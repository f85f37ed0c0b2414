import type { SynthesisServer } from '@hotdrop/core/speech';
import { type Engine, isNeuralName, MAX_WAV_BYTES, withinReason } from './engine';
import { post, quoteComplaint } from './http';
import { SpeechProblem } from './problem';
import { readWav } from './wav';

export function serverEngine(server: SynthesisServer): Engine {
  return {
    // Some servers answer an unknown name in their default voice, whatever the NPC's gender.
    mayKnow: (voice) => !isNeuralName(voice) || isNeuralName(server.maleVoice),

    /** The route has no pitch. So the line is spoken slower by that factor, and played faster. */
    async speak({ text, voice, rate, pitch }, signal) {
      const speed = withinReason(rate / pitch);
      const request = { model: server.model, input: text, voice, speed, response_format: 'wav' };
      const body = new Blob([JSON.stringify(request)], { type: 'application/json' });
      const reply = await post(server, { route: 'speech', body, maxBytes: MAX_WAV_BYTES, signal });
      const sound = readWav(reply);
      if (sound) return { ...sound, sampleRate: Math.round(sound.sampleRate * pitch) };
      const complaint = quoteComplaint(server, reply);
      throw new SpeechProblem('failed', `The answer is not WAV audio.${complaint}`);
    },
  };
}
