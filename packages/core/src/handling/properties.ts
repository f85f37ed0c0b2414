export const MAIN_CLASS = 'CHandlingData';
export const CAR_CLASS = 'CCarHandlingData';
export const MISC_CATEGORY = 'Misc';

/** The properties of `CHandlingData` by category, each with its help. */
export const CATEGORIES: Record<string, Record<string, string>> = {
  Body: {
    fMass: 'In kilograms. It decides who wins a collision.',
    fInitialDragCoeff: 'Air resistance. More lowers the top speed.',
    fDownforceModifier: 'Extra grip at speed.',
    fPopUpLightRotation: 'How far pop-up headlights turn.',
    fPercentSubmerged: 'How much of it sinks before it floats.',
    vecCentreOfMassOffset: 'In metres: right, forward and up.',
    vecInertiaMultiplier: 'Resistance to pitching, rolling and turning.',
  },
  'Engine and gears': {
    fDriveBiasFront: '0 drives the rear wheels, 1 the front, and 0.1 to 0.9 all.',
    nInitialDriveGears: 'Forward gears, before upgrades.',
    fInitialDriveForce: 'Acceleration. Most cars have 0.1 to 0.4.',
    fDriveInertia: 'How quickly the engine revs.',
    fClutchChangeRateScaleUpShift: 'More shifts up faster.',
    fClutchChangeRateScaleDownShift: 'More shifts down faster.',
    fInitialDriveMaxFlatVel: 'The speed in km/h that the gears are spread over.',
  },
  'Brakes and steering': {
    fBrakeForce: 'More stops sooner, until the wheels lock.',
    fBrakeBiasFront: "The front brakes' share, from 0 to 1.",
    fHandBrakeForce: 'The strength of the handbrake.',
    fSteeringLock: 'How far the wheels turn, in degrees.',
  },
  Traction: {
    fTractionCurveMax: 'Grip before the tyres slide.',
    fTractionCurveMin: 'Grip while they slide.',
    fTractionCurveLateral: 'The slip angle of the best grip, in degrees.',
    fTractionSpringDeltaMax: 'How far a tyre flexes sideways, in metres.',
    fLowSpeedTractionLossMult: 'Wheelspin when pulling away.',
    fCamberStiffnesss: 'How leaning wheels push it sideways.',
    fTractionBiasFront: "The front tyres' share of the grip, between 0 and 1.",
    fTractionLossMult: 'Grip lost on dirt, grass and wet roads.',
  },
  Suspension: {
    fSuspensionForce: 'The stiffness of the springs.',
    fSuspensionCompDamp: 'Damping as they compress.',
    fSuspensionReboundDamp: 'Damping as they extend.',
    fSuspensionUpperLimit: 'How far a wheel can rise, in metres.',
    fSuspensionLowerLimit: 'How far it can drop, as a negative number.',
    fSuspensionRaise: 'Ride height, in metres.',
    fSuspensionBiasFront: "The front springs' share, from 0 to 1.",
    fAntiRollBarForce: 'More leans less in corners.',
    fAntiRollBarBiasFront: "The front bar's share, from 0 to 1.",
    fRollCentreHeightFront: 'Higher leans less at the front.',
    fRollCentreHeightRear: 'Higher leans less at the rear.',
  },
  Damage: {
    fCollisionDamageMult: 'Multiplies damage from crashes.',
    fWeaponDamageMult: 'Multiplies damage from weapons.',
    fDeformationDamageMult: 'Multiplies how much the body dents.',
    fEngineDamageMult: 'Multiplies damage to the engine.',
    fPetrolTankVolume: 'In litres.',
    fOilVolume: 'In litres.',
  },
  [MISC_CATEGORY]: {
    fSeatOffsetDistX: 'Moves those inside sideways.',
    fSeatOffsetDistY: 'Moves them forward.',
    fSeatOffsetDistZ: 'Moves them up.',
    nMonetaryValue: "The game's own idea of its price.",
    AIHandling: 'How NPCs drive it: AVERAGE, SPORTS_CAR, TRUCK or CRAP.',
  },
  Flags: {
    strModelFlags: 'What the model is and has.',
    strHandlingFlags: 'How it drives.',
    strDamageFlags: 'Parts that do not break off.',
  },
};

/** Only some of the game's own vehicles state these. */
export const RARE_PROPERTIES = ['fDownforceModifier', 'fPopUpLightRotation'];

export const MAIN_PROPERTIES = Object.values(CATEGORIES).flatMap(Object.keys);

export function getCategoryOfProperty(name: string): string {
  if (name === 'strAdvancedFlags') return 'Flags';
  const found = Object.entries(CATEGORIES).find(([, names]) => Object.hasOwn(names, name));
  return found?.[0] ?? MISC_CATEGORY;
}

export const SUMMARY_PROPERTIES = [
  'fMass',
  'fInitialDragCoeff',
  'fDriveBiasFront',
  'nInitialDriveGears',
  'fInitialDriveForce',
  'fInitialDriveMaxFlatVel',
  'fBrakeForce',
  'fSteeringLock',
  'fTractionCurveMax',
  'fTractionCurveMin',
  'strHandlingFlags',
  'strAdvancedFlags',
];
