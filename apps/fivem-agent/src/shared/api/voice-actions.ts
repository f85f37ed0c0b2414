import { VOICE_INTERACTION } from './npcs';

const target = { name: 'target', type: 'string' } as const;

const originally = (name: string) => ({
  aliases: [name],
  standsInFor: { resource: VOICE_INTERACTION, name },
});

export const VOICE_ACTION_EXPORTS = {
  registerVoiceAction: {
    summary:
      'Adds `{ name, phrases, trigger, group, layer }`, which runs when the player says or types ' +
      'one of its phrases.',
    parameters: [{ name: 'action', type: 'table' }],
    returns: 'outcome',
    ...originally('registerAction'),
  },
  unregisterVoiceAction: {
    summary:
      'Removes a voice action by its name, or those of `#group`, `@resource`, `layer:name` or ' +
      '`*`. `data.removed` counts them.',
    parameters: [target],
    returns: 'outcome',
    ...originally('unregisterAction'),
  },
  setVoiceActionEnabled: {
    summary: 'Switches the same targets on or off. `*` with true undoes every switch.',
    parameters: [target, { name: 'enabled', type: 'boolean' }],
    returns: 'outcome',
    ...originally('setActionEnabled'),
  },
  getVoiceActions: {
    summary:
      'The voice actions of a target, or all, as a list of `{ name, resource, phrases, group, ' +
      'layer, enabled }` in `data`.',
    parameters: [{ ...target, optional: true }],
    returns: 'outcome',
  },
} as const;
