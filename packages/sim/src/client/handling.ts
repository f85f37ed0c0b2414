type Fields = Record<string, number>;

/** Every simulated vehicle is this car. Values are in the units of handling.meta. */
const STOCK: Record<string, Fields> = {
  CHandlingData: {
    fMass: 1200,
    fInitialDragCoeff: 10,
    fDownforceModifier: 1,
    fPopUpLightRotation: 0,
    fPercentSubmerged: 85,
    fDriveBiasFront: 1,
    nInitialDriveGears: 5,
    fInitialDriveForce: 0.2,
    fDriveInertia: 1,
    fClutchChangeRateScaleUpShift: 2,
    fClutchChangeRateScaleDownShift: 2,
    fInitialDriveMaxFlatVel: 140,
    fBrakeForce: 0.5,
    fBrakeBiasFront: 0.6,
    fHandBrakeForce: 0.5,
    fSteeringLock: 35,
    fTractionCurveMax: 2,
    fTractionCurveMin: 1.75,
    fTractionCurveLateral: 22,
    fTractionSpringDeltaMax: 0.15,
    fLowSpeedTractionLossMult: 1,
    fCamberStiffnesss: 0,
    fTractionBiasFront: 0.5,
    fTractionLossMult: 1,
    fSuspensionForce: 2,
    fSuspensionCompDamp: 1,
    fSuspensionReboundDamp: 2,
    fSuspensionUpperLimit: 0.1,
    fSuspensionLowerLimit: -0.1,
    fSuspensionRaise: 0,
    fSuspensionBiasFront: 0.5,
    fAntiRollBarForce: 0.5,
    fAntiRollBarBiasFront: 0.5,
    fRollCentreHeightFront: 0.25,
    fRollCentreHeightRear: 0.25,
    fCollisionDamageMult: 1,
    fWeaponDamageMult: 1,
    fDeformationDamageMult: 1,
    fEngineDamageMult: 1,
    fPetrolTankVolume: 60,
    fOilVolume: 5,
    fSeatOffsetDistX: 0,
    fSeatOffsetDistY: 0,
    fSeatOffsetDistZ: 0,
    nMonetaryValue: 20_000,
    strModelFlags: 0,
    strHandlingFlags: 0,
    strDamageFlags: 0,
  },
  CCarHandlingData: {
    fBackEndPopUpCarImpulseMult: 0.1,
    fBackEndPopUpBuildingImpulseMult: 0.03,
    fBackEndPopUpMaxDeltaSpeed: 0.6,
    fToeFront: 0,
    fToeRear: 0,
    fCamberFront: 0,
    fCamberRear: 0,
    fCastor: 0,
    fEngineResistance: 0,
    fMaxDriveBiasTransfer: 0,
    fJumpForceScale: 1,
    strAdvancedFlags: 0,
  },
};

export type Transmission = { force: number; topSpeed: number; gears: number };

function asStored(field: string, value: number): number {
  if (field === 'nInitialDriveGears') return value & 0xff;
  if (field === 'fDriveBiasFront' && value < 0.1) return 0;
  return field === 'fDriveBiasFront' && value > 0.9 ? 1 : value;
}

/** One vehicle's handling in one player's game. */
export class VehicleHandling {
  /** As `ModifyVehicleTopSpeed` left it. */
  topSpeedModifier = -1;
  transmission: Transmission;
  private readonly classes: Record<string, Fields>;

  /** Only the hash of the name is kept. */
  constructor(handlingName: number) {
    const CHandlingData = { ...STOCK.CHandlingData, handlingName };
    this.classes = structuredClone({ ...STOCK, CHandlingData });
    this.transmission = this.setUpTransmission();
  }

  /** Undefined for a class or field that the vehicle does not have. */
  read(className: string, field: string): number | undefined {
    const fields = this.classes[className];
    return fields && Object.hasOwn(fields, field) ? fields[field] : undefined;
  }

  write(className: string, field: string, value: number): void {
    const fields = this.classes[className];
    if (fields && Object.hasOwn(fields, field)) fields[field] = asStored(field, value);
  }

  modifyTopSpeed(percent: number): void {
    this.topSpeedModifier = percent;
    this.transmission = this.setUpTransmission();
  }

  private setUpTransmission(): Transmission {
    const read = (field: string) => this.read('CHandlingData', field) ?? 0;
    return {
      force: read('fInitialDriveForce'),
      topSpeed: read('fInitialDriveMaxFlatVel'),
      gears: read('nInitialDriveGears'),
    };
  }
}
