import type { ClientMachine } from '../../client/machine';
import { nativesOn } from '../define';

const native = nativesOn<ClientMachine>();

export const nuiNatives = {
  SendNuiMessage: native(['string'], 'bool', ({ machine, resource }, json) =>
    machine.nui.send(resource, json),
  ),
  RegisterNuiCallback: native(['string', 'function'], 'void', (call, name, handler) =>
    call.machine.nui.registerCallback(call.resource, name, handler),
  ),
  RegisterNuiCallbackType: native(['string'], 'void', ({ machine, resource }, name) =>
    machine.nui.registerCallback(resource, name, 'event'),
  ),
  SetNuiFocus: native(['bool', 'bool'], 'void', ({ machine, resource }, keyboard, cursor) =>
    machine.nui.setFocus(resource, keyboard, cursor),
  ),
  IsNuiFocused: native([], 'bool', ({ machine }) => machine.nui.focus !== undefined),
  SetNuiFocusKeepInput: native(['bool'], 'void', ({ machine }, keepsInput) => {
    machine.nui.keepsInput = keepsInput;
  }),
  SetCursorLocation: native(['float', 'float'], 'bool', ({ machine }, x, y) => {
    machine.nui.pointer = { x, y };
    return true;
  }),
  IsNuiFocusKeepingInput: native([], 'bool', ({ machine }) => machine.nui.keepsInput),

  SendLoadingScreenMessage: native(['string'], 'bool', ({ machine }, json) =>
    machine.loadingScreen.send(json),
  ),
  GetIsLoadingScreenActive: native(
    [],
    'bool',
    ({ machine }) => machine.loadingScreen.isGameLoading,
  ),
  ShutdownLoadingScreen: native([], 'void', ({ machine }) => machine.loadingScreen.finishLoading()),
  ShutdownLoadingScreenNui: native([], 'void', ({ machine }) => {
    machine.loadingScreen.isOpen = false;
  }),
};
