import { MAX_LINE_LENGTH } from '@hotdrop/core/speaking';
import { npcKind } from '@hotdrop/core/world';
import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import type { Speaking, Utterance } from './speaking';

export function speakingExports({ framework, content }: Agent, speaking: Speaking) {
  function say(utterance: Utterance) {
    const { text, npc } = utterance;
    if (!text.trim() || text.length > MAX_LINE_LENGTH) {
      return refuse(`"text" must be from 1 to ${MAX_LINE_LENGTH} characters`);
    }
    if (npc !== undefined && !content.get(npcKind, npc)) return refuse(`There is no NPC "${npc}"`);
    speaking.say(utterance);
    return true;
  }

  return {
    SpeakAsNpc: (_caller, npc, text) => say({ text, npc }),
    SpeakToPlayer(_caller, player, text, npc) {
      return say({ text, npc, source: loadedCharacter(framework, player).source, privately: true });
    },
  } satisfies Partial<Implementations>;
}
