import { POSES } from '@hotdrop/core/actions';
import { pointKind } from '@hotdrop/core/world';
import { starterDocument } from './document';

// Each is a short walk from the street vendor. They have no Z, so the game finds the ground.
export const points = [
  starterDocument(pointKind, 'legion_workbench', {
    label: 'Workbench',
    position: { x: 183, y: -931 },
    use: { type: 'crafting', bench: 'workbench' },
  }),
  starterDocument(pointKind, 'legion_locker', {
    label: 'Locker',
    position: { x: 193, y: -917 },
    use: { type: 'stash', slots: 20, maxWeight: 40_000, owner: 'character' },
  }),
  starterDocument(pointKind, 'legion_dumpster', {
    label: 'Dumpster',
    position: { x: 192, y: -950 },
    use: { type: 'drop', table: 'dumpster', respawnSeconds: 120, per: 'character' },
    actions: [{ type: 'progress', label: 'Searching', seconds: 3, ...POSES.searching }],
  }),
  starterDocument(pointKind, 'legion_crate', {
    label: 'Abandoned crate',
    position: { x: 203, y: -945 },
    use: { type: 'custom' },
    actions: [{ type: 'openCrate', table: 'dumpster', refillSeconds: 300 }],
  }),
];
