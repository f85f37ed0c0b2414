import { VOICE_INTERACTION } from '../../shared/api/npcs';
import { VOICE_ACTION_EXPORTS } from '../../shared/api/voice-actions';
import { type Provider, realResource } from '../../shared/provide';
import { registerClientExports } from '../scripts/exports';
import { readAction } from './action';
import { announce, voiceEvent } from './events';
import type { VoiceRegistry } from './registry';
import { EVERYTHING } from './targets';

export function registerVoiceExports(provider: Provider, registry: VoiceRegistry): void {
  const registered = registerClientExports(provider, VOICE_ACTION_EXPORTS, {
    registerVoiceAction(caller, given) {
      try {
        const action = readAction(caller, given);
        registry.add(action);
        return { name: action.name };
      } catch (error) {
        const name = given.isTable ? given.get('name').value : null;
        announce('action:register-failed', name, error instanceof Error ? error.message : error);
        throw error;
      }
    },
    unregisterVoiceAction: (_caller, target) => ({ removed: registry.remove(target.text()) }),
    setVoiceActionEnabled: (caller, target, enabled) =>
      registry.setEnabled(target.text(), enabled.flag(), caller),
    getVoiceActions: (_caller, target) =>
      registry.find(target.optional?.text() ?? EVERYTHING).map((action) => {
        const { name, resource, phrases, group, layer } = action;
        return { name, resource, phrases, group, layer, enabled: registry.isEnabled(action) };
      }),
  });

  const eventForms = {
    'action:register': registered.registerVoiceAction,
    'action:unregister': registered.unregisterVoiceAction,
    'action:setEnabled': registered.setVoiceActionEnabled,
  };
  for (const [event, run] of Object.entries(eventForms)) {
    on(voiceEvent(event), (...args: unknown[]) => {
      // Otherwise both would take the action, and it would run twice.
      if (!realResource(VOICE_INTERACTION)) run(...args);
    });
  }
}
