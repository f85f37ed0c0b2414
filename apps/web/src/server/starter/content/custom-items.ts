import { starterItem } from './document';
import * as valuables from './icons/valuables';

export const customItems = [
  starterItem('golden_ticket', valuables.goldenTicket, {
    origin: 'custom',
    label: 'Golden ticket',
    description: "Admits one to Saturday's prize draw in Legion Square.",
    weight: 5,
    value: 500,
    rarity: 'legendary',
    categories: ['event'],
    stack: true,
    maxStack: 10,
  }),
  starterItem('vault_keycard', valuables.vaultKeycard, {
    origin: 'custom',
    label: 'Vault keycard',
    description: 'Good for one door, until somebody notices that it is gone.',
    weight: 10,
    rarity: 'epic',
    categories: ['event'],
    usable: true,
    uses: 1,
  }),
  starterItem('race_trophy', valuables.raceTrophy, {
    origin: 'custom',
    label: 'Street race trophy',
    description: 'First across the line from the airport to the observatory.',
    weight: 1800,
    value: 5000,
    rarity: 'epic',
    categories: ['event'],
  }),
];
