import { voiceKind } from '@hotdrop/core/voice';
import { starterDocument } from './document';

const withAndWithoutCount = (...openings: string[]) =>
  openings.flatMap((opening) => [`${opening} {count} {item}`, `${opening} {item}`]);

export const voiceActions = [
  starterDocument(voiceKind, 'street_vendor', {
    label: 'Street vendor',
    npcs: ['street_vendor'],
    entries: [
      {
        label: 'Order',
        phrases: withAndWithoutCount('give me', 'can I have', 'I would like', 'I want to buy'),
        trade: { shop: 'street_food', way: 'buy' },
        replies: ['Here you go. That is {price}.', '{price}, thank you. Enjoy!'],
      },
      {
        label: 'Sell',
        phrases: withAndWithoutCount('I want to sell', 'will you buy'),
        trade: { shop: 'street_food', way: 'sell' },
        maxCount: 50,
        replies: ['{price}, and I never saw you.'],
      },
      {
        label: 'Browse',
        phrases: ['what do you have', 'what do you sell', 'show me the menu'],
        replies: ['Have a look.'],
        actions: [{ type: 'openShop', shop: 'street_food' }],
      },
      {
        label: 'Greet',
        phrases: ['hello', 'hi there', 'good morning', 'good evening'],
        replies: ['Hello there. Hungry?', 'What can I get you?'],
      },
    ],
    refusals: ['Sorry, friend. {reason}'],
    notUnderstood: ['Come again?', 'I did not catch that. Ask me what I have.'],
  }),
];
