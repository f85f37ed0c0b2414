import type { ClientDeclarations } from './client-declaration';
import type { Declarations } from './declaration';
import { VOICE_INTERACTION } from './npcs';
import { standingInFor } from './standing-in';

const text = { name: 'text', type: 'string' } as const;

export const SPEECH_EXPORTS = {
  SpeakAsNpc: {
    summary: 'Has a published NPC [say something](voice-scripting.md#speech) to all in its range.',
    parameters: [{ name: 'npc', type: 'string' }, text],
    returns: 'boolean',
  },
  SpeakToPlayer: {
    summary: 'Says something to one player alone, from a published NPC or from nowhere.',
    parameters: [
      { name: 'player', type: 'player' },
      text,
      { name: 'npc', type: 'string', optional: true },
    ],
    returns: 'boolean',
  },
} as const satisfies Declarations;

export const CLIENT_SPEECH_EXPORTS = standingInFor(VOICE_INTERACTION, {
  speak: {
    summary:
      '[Says something](voice-scripting.md#speech) to this player, from a ped, a place or ' +
      'nowhere. Gives `{ id }`.',
    parameters: [text, { name: 'options', type: 'table', optional: true }],
    returns: 'outcome',
  },
  stopSpeech: {
    summary: 'Stops one line, or all of them, with their subtitles. Gives `{ stopped }`, a count.',
    parameters: [{ name: 'id', type: 'string', optional: true }],
    returns: 'outcome',
  },
  isSpeaking: {
    summary: 'Whether any line is being said, or waits for its audio.',
    parameters: [],
    returns: 'boolean',
  },
  playSound3D: {
    summary:
      "Plays a file of the calling resource, or an HTTPS address, at `options`' `entity` or " +
      '`coords`. Gives `{ soundId }`.',
    parameters: [
      { name: 'file', type: 'string' },
      { name: 'options', type: 'table' },
    ],
    returns: 'outcome',
  },
  stopSound3D: {
    summary: 'Stops a sound. False if it is not playing.',
    parameters: [{ name: 'soundId', type: 'string' }],
    returns: 'boolean',
  },
} as const satisfies ClientDeclarations);
