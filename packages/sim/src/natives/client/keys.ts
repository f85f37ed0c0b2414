import type { KeyQuestion } from '../../client/input';
import type { ClientMachine } from '../../client/machine';
import { nativesOn } from '../define';

const native = nativesOn<ClientMachine>();

const ATTACK_CONTROLS = [24, 257];

function hasKey(device: string, key: string): boolean {
  const isOnMouse = /^(MOUSE|IOM_WHEEL)_/i.test(key);
  return isOnMouse === /^mouse_/i.test(device);
}

const enabledControl = (question: KeyQuestion) =>
  native(
    ['int', 'int'],
    'bool',
    ({ machine: { input } }, _pad, control) =>
      input.isEnabled(control) && input.read(control, question),
  );

/** Despite their names, these natives also answer for a control that is enabled. */
const anyControl = (question: KeyQuestion) =>
  native(['int', 'int'], 'bool', ({ machine }, _pad, control) =>
    machine.input.read(control, question),
  );

const switchControl = (enabled: boolean) =>
  native(['int', 'int', 'bool'], 'void', ({ machine }, _pad, control) =>
    machine.input.setEnabled(control, enabled),
  );

export const keyNatives = {
  RegisterKeyMapping: native(
    ['string', 'string', 'string', 'string'],
    'void',
    ({ machine: { keyMappings } }, command, _description, device, key) => {
      if (key && !hasKey(device, key)) throw new Error(`The device ${device} has no key ${key}`);
      // The key is only a default, so a second registration does not move it.
      if (!keyMappings.has(command)) keyMappings.set(command, key);
    },
  ),

  IsControlPressed: enabledControl('pressed'),
  IsControlJustPressed: enabledControl('just pressed'),
  IsControlJustReleased: enabledControl('just released'),
  IsDisabledControlPressed: anyControl('pressed'),
  IsDisabledControlJustPressed: anyControl('just pressed'),
  IsDisabledControlJustReleased: anyControl('just released'),

  IsControlEnabled: native(['int', 'int'], 'bool', ({ machine }, _pad, control) =>
    machine.input.isEnabled(control),
  ),
  DisableControlAction: switchControl(false),
  EnableControlAction: switchControl(true),
  DisableAllControlActions: native(['int'], 'void', ({ machine }) =>
    machine.input.setEnabled('all', false),
  ),
  DisablePlayerFiring: native(['int', 'bool'], 'void', ({ machine }) => {
    for (const control of ATTACK_CONTROLS) machine.input.setEnabled(control, false);
  }),
};
