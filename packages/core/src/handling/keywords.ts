import { CATEGORIES } from './properties';

const inCategory = (category: string) => Object.keys(CATEGORIES[category] ?? {});

const SHIFTING = ['fClutchChangeRateScaleUpShift', 'fClutchChangeRateScaleDownShift'];
const GRIP = ['fTractionCurveMax', 'fTractionCurveMin', 'fTractionBiasFront'];

/** Words that people search for, and the properties that bear on each. */
export function getKeywords(): Record<string, string[]> {
  return {
    acceleration: [
      'fInitialDriveForce',
      'fDriveInertia',
      'fDriveBiasFront',
      'fLowSpeedTractionLossMult',
      ...SHIFTING,
    ],
    braking: ['fBrakeForce', 'fBrakeBiasFront', 'fHandBrakeForce'],
    cornering: [
      ...GRIP,
      'fTractionCurveLateral',
      'fSteeringLock',
      'fDownforceModifier',
      'fAntiRollBarForce',
      'fAntiRollBarBiasFront',
    ],
    drifting: [...GRIP, 'fDriveBiasFront', 'fSteeringLock', 'fHandBrakeForce'],
    drivetrain: ['fDriveBiasFront', 'nInitialDriveGears'],
    durability: inCategory('Damage').filter((name) => name.endsWith('Mult')),
    engine: inCategory('Engine and gears'),
    fuel: ['fPetrolTankVolume'],
    gearbox: ['nInitialDriveGears', ...SHIFTING, 'strAdvancedFlags'],
    grip: [...inCategory('Traction'), 'fDownforceModifier'],
    offroad: [
      'fTractionLossMult',
      'fSuspensionUpperLimit',
      'fSuspensionLowerLimit',
      'strHandlingFlags',
    ],
    rollover: [
      'vecCentreOfMassOffset',
      'fRollCentreHeightFront',
      'fRollCentreHeightRear',
      'fAntiRollBarForce',
    ],
    speed: ['fInitialDriveMaxFlatVel', 'fInitialDriveForce', 'fInitialDragCoeff'],
    weight: ['fMass', 'vecCentreOfMassOffset', 'vecInertiaMultiplier'],
  };
}

const squeeze = (text: string) => text.toLowerCase().replace(/[\s-]/g, '');

/** Gives a test of whether a property has the term in its name, or comes under it as a keyword. */
export function propertySearch(search: string): (name: string) => boolean {
  const term = squeeze(search);
  const related = new Map(Object.entries(getKeywords())).get(term) ?? [];
  return (name) => related.includes(name) || squeeze(name).includes(term);
}
