import type { ClientMachine } from '../../client/machine';
import { nativesOn } from '../define';

const native = nativesOn<ClientMachine>();

type NumberType = 'int' | 'float';

/** The field's type decides how the game reads the argument, whichever native was called. */
function setter(type: NumberType) {
  return native(
    ['int', 'string', 'string', type],
    'void',
    ({ machine }, vehicle, className, field, value) => {
      if (field.startsWith('f') !== (type === 'float')) {
        throw new TypeError(`The game would misread this ${type} as the type of ${field}`);
      }
      machine.handlingOf(vehicle)?.write(className, field, value);
    },
  );
}

/** The game answers 0 for what it does not find. */
function getter(type: NumberType) {
  return native(
    ['int', 'string', 'string'],
    type,
    ({ machine }, vehicle, className, field) =>
      machine.handlingOf(vehicle)?.read(className, field) ?? 0,
  );
}

export const handlingNatives = {
  GetVehicleHandlingFloat: getter('float'),
  GetVehicleHandlingInt: getter('int'),
  SetVehicleHandlingFloat: setter('float'),
  SetVehicleHandlingInt: setter('int'),
  GetVehicleTopSpeedModifier: native(
    ['int'],
    'float',
    ({ machine }, vehicle) => machine.handlingOf(vehicle)?.topSpeedModifier ?? -1,
  ),
  ModifyVehicleTopSpeed: native(['int', 'float'], 'void', ({ machine }, vehicle, percent) =>
    machine.handlingOf(vehicle)?.modifyTopSpeed(percent),
  ),
};
