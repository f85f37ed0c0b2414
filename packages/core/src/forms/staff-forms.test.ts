import { expect, test } from 'vitest';
import { formKind, formSchema } from './kind';
import { formFor, shownForm } from './showing';
import { answerText } from './submission';
import { strayPlaceholders, submitForm } from './submitting';

const POLICE = [{ type: 'job', names: ['police'] }];
const PLAYERS = [
  { characterId: 'b', name: 'Player b', source: 7 },
  { characterId: 'a', name: 'Player a', source: 2 },
];

const input = (type, name, more = {}) => ({ type, name, label: `The ${name}`, ...more });
const parse = (inputs, buttons = [{}]) =>
  formSchema.safeParse({
    label: 'Form',
    inputs,
    buttons: buttons.map((each) => ({ label: 'Send', ...each })),
  });
const asCivilian = (conditions) => !conditions.some(({ type }) => type === 'job');
const submit = (form, answers, button = 0) =>
  submitForm(form, { button, answers }, { owner: 'form/f', isMet: asCivilian, players: PLAYERS });

const quantity = (name, more = {}) =>
  input('number', name, { min: 1, max: 5, multiplies: true, ...more });
const chosen = (label) => ({ label, chosen: true });

test.each([
  ['0.name', [input('text', 'source')]],
  ['0.name', [input('text', '__proto__')]],
  ['1.name', [input('text', 'a'), input('checkbox', 'a')]],
  ['0.start', [input('text', 'a', { maxLength: 2, start: 'abc' })]],
  ['0.maxRows', [input('textarea', 'a', { minRows: 7 })]],
  ['0.max', [input('slider', 'a', { min: 5, max: 4 })]],
  ['0.start', [input('slider', 'a', { step: 2, start: 2 })]],
  ['0.start', [input('number', 'a', { min: 3, start: 2 })]],
  ['0.marks.0.value', [input('slider', 'a', { marks: [{ value: 11 }] })]],
  ['0.multiplies', [quantity('a', { min: 0 })]],
  ['0.multiplies', [quantity('a', { max: undefined })]],
  ['0.multiplies', [quantity('a', { whole: false })]],
  ['1.multiplies', [quantity('a'), quantity('b')]],
  ['0.disabled', [input('checkbox', 'a', { required: true, disabled: true })]],
  ['0.disabled', [quantity('a', { disabled: true })]],
  ['0.choices', [input('select', 'a', { choices: [chosen('x'), chosen('y')] })]],
  [
    '0.choices.1.value',
    [input('select', 'a', { choices: [{ label: 'x' }, { label: 'y', value: 'x' }] })],
  ],
])('inputs that could not work are refused at %s (%#)', (path, inputs) => {
  expect(parse(inputs).error.issues.map((each) => each.path.join('.'))).toEqual([`inputs.${path}`]);
});

test('answers reach actions as values, and staff as labels', () => {
  const choices = [{ label: 'Red', value: 'r' }, { label: 'Green' }];
  const args = ['{colours}', '{who}', '{ids}', '{count}', '{note}', '{agrees}'];
  const { data: form } = parse(
    [
      input('select', 'colours', { choices, multiple: true }),
      input('select-player', 'who'),
      input('select-player', 'ids', { multiple: true, gives: 'serverId' }),
      quantity('count'),
      input('textarea', 'note'),
      input('checkbox', 'agrees'),
    ],
    [
      {
        actions: [
          { type: 'serverEvent', event: 'e', args },
          { type: 'pay', amount: 10 },
        ],
      },
    ],
  );
  const given = { colours: ['Green', 'r'], who: 'b', ids: ['b', 'a'], count: 3 };
  const { actions, answers } = submit(form, given);
  expect(actions).toMatchObject([
    { args: [['r', 'Green'], 'b', [2, 7], 3, null, false] },
    { amount: 30 },
  ]);
  expect(answers.map(answerText)).toEqual([
    'Red, Green',
    'Player b (b)',
    'Player a (a), Player b (b)',
    '3',
    '',
    'No',
  ]);

  const refusal = (changes) => submit(form, { ...given, ...changes }).problem.reason;
  expect(refusal({ count: undefined })).toBe('required');
  expect(refusal({ count: -1 })).toBe('tooLow');
  expect(refusal({ count: 1.5 })).toBe('notWhole');
  expect(refusal({ who: 'gone' })).toBe('notOffered');
});

test('what a player does not have is neither shown nor accepted', () => {
  const notify = (text) => [{ type: 'notify', text }];
  const rationed = [{ type: 'cooldown', seconds: 60 }];
  const { data: form } = parse(
    [
      input('text', 'badge', { conditions: POLICE, required: true }),
      input('checkbox', 'express', { conditions: rationed }),
    ],
    [
      { label: 'Approve', conditions: POLICE },
      { actions: notify('Badge: {badge}') },
      { label: 'Escalate', conditions: POLICE, showLocked: true },
    ],
  );
  const shown = shownForm(formFor(form, asCivilian), PLAYERS);
  expect(shown.buttons.map(({ text }) => text)).toEqual(['Send', 'Escalate']);
  expect(JSON.stringify(shown)).not.toMatch(/police|badge/i);

  expect(submit(form, { badge: '12' })).toMatchObject({
    conditions: [],
    actions: notify('Badge: '),
    answers: [{ name: 'express' }],
  });
  expect(submit(form, { express: true }).conditions).toMatchObject([
    { shared: 'form/f/inputs/express' },
  ]);
  expect(submit(form, {}, 1).conditions).toMatchObject(POLICE);
  expect(submit(form, {}, 2)).toBeUndefined();
});

test('changing what an input can put into a command is changing code', () => {
  const actions = [{ type: 'command', side: 'server', command: 'setgroup {source} {group}' }];
  const group = (label, more) => input('select', 'group', { choices: [{ label }], ...more });
  const codeOf = (...inputs) => formKind.codeFields(parse(inputs, [{ actions }]).data);
  const code = codeOf(group('vip'));
  expect(codeOf(input('text', 'note'), group('vip', { label: 'Reworded' }))).toEqual(code);
  expect(codeOf(group('admin'))).not.toEqual(code);
  expect(codeOf(input('text', 'group'))).not.toEqual(code);
  expect(strayPlaceholders(actions, ['rank'])).toEqual(['group']);
});
