import { MAX_CLIENT_LINE_LENGTH, tidyLine, timbreOf } from '@hotdrop/core/speaking';
import { CLIENT_SPEECH_EXPORTS } from '../../shared/api/speech';
import { NET_EVENTS } from '../../shared/net-events';
import type { Client } from '../client';
import { onOwnStop } from '../lifetime';
import type { Npcs } from '../npcs/npcs';
import { registerClientExports } from '../scripts/exports';
import { ClientClips } from './clips';
import { raise } from './events';
import { Lines, type NewLine } from './lines';
import { ScriptSounds } from './script-sounds';
import { Sounds } from './sounds';
import { Speakers } from './speakers';

// A script that speaks in a loop must not get its player kicked for flooding the server.
const REQUESTS_PER_SECOND = 8;

export function startSpeech({ messages, content, nui, provider }: Client, { spawner }: Npcs): void {
  const sounds = new Sounds(nui);
  const scriptSounds = new ScriptSounds(sounds);
  const speakers = new Speakers(content, spawner);
  const lines = new Lines(nui.page, new ClientClips(), sounds);
  let ownLines = 0;
  let askedAt: number[] = [];

  messages.on('speech', (message) => {
    if (message.type === 'voiced') return lines.voice(message.id, message.voiced);
    const line = { id: message.id, text: message.text, speaker: speakers.ofNpc(message.npc) };
    if (!lines.find(line)) lines.add(line);
  });

  function askForAudio({ id, text, speaker: { settings, gender } }: NewLine): void {
    const now = GetGameTimer();
    askedAt = askedAt.filter((at) => now - at < 1000);
    if (askedAt.length >= REQUESTS_PER_SECOND) {
      setTimeout(() => lines.voice(id, { error: 'rate_limited' }), 0);
      return;
    }
    askedAt.push(now);
    emitNet(NET_EVENTS.wantSpeech, { id, text, timbre: timbreOf(settings, gender) });
  }

  registerClientExports(provider, CLIENT_SPEECH_EXPORTS, {
    speak(owner, given, options) {
      const text = tidyLine(given.text(), Number.POSITIVE_INFINITY);
      if (!text || text.length > MAX_CLIENT_LINE_LENGTH) {
        given.refuse(`from 1 to ${MAX_CLIENT_LINE_LENGTH} characters`);
      }
      const speaker = speakers.ofOptions(options.optional);
      const underWay = lines.find({ text, speaker });
      if (underWay) return { id: underWay };
      const line = { id: `c${++ownLines}`, text, speaker, owner };
      lines.add(line);
      askForAudio(line);
      return { id: line.id };
    },
    stopSpeech(_caller, given) {
      const id = given.optional?.text();
      const stopped = lines.stop((line) => id === undefined || line.id === id);
      if (stopped > 0) raise('tts:stop');
      return { stopped };
    },
    isSpeaking: () => lines.isSpeaking,
    playSound3D: (owner, file, options) => ({ soundId: scriptSounds.play(owner, file, options) }),
    stopSound3D: (_caller, soundId) => scriptSounds.stop(soundId.text()),
  });

  on('onResourceStop', (resource: string) => {
    if (lines.stop(({ owner }) => owner === resource) > 0) raise('tts:stop');
    scriptSounds.stopAllOf(resource);
  });
  // Another script's ped would go on moving its lips.
  onOwnStop(() => lines.stop(() => true));
}
