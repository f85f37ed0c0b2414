import { expect, test } from 'vitest';
import { checkAnswers, snapToSlider } from './answers';
import type { FormControl, FormInput } from './model';

const choices = ['a', 'b', 'c'].map((value) => ({ label: value, value }));
const text = { type: 'text', maxLength: 12 } as const;
const lines = { type: 'textarea', minRows: 3, maxRows: 6 } as const;
const number = { type: 'number', min: 1, max: 10 } as const;
const slider = { type: 'slider', min: 0, max: 1, step: 0.1 } as const;
const one = { type: 'select', choices } as const;
const many = { type: 'select-player', choices, isMultiple: true } as const;
const checkbox = { type: 'checkbox' } as const;

type Case = [control: FormControl & Partial<FormInput>, given: unknown, expected: unknown];

const check = (control: Case[0], given: unknown) =>
  checkAnswers({ inputs: [{ name: 'it', ...control }] }, { it: given, stray: 1 });

test.each<Case>([
  [text, ' a\nb\0\u202e\ud800😀 ', 'a b😀'],
  [text, '  ', undefined],
  [lines, 'a\r\nb', 'a\nb'],
  [number, 1.5, 1.5],
  [number, null, undefined],
  [slider, 0.1 + 0.2, 0.3],
  [slider, undefined, 0],
  [one, 'b', 'b'],
  [many, ['c', 'a', 'c'], ['a', 'c']],
  [many, [], undefined],
  [checkbox, undefined, false],
  [{ ...number, isDisabled: true, defaultValue: 2 }, 9, 2],
])('%j reads %j as %j', (control, given, it) => {
  expect(check(control, given)).toEqual({ ok: true, answers: { it } });
});

test.each<Case>([
  [text, 5, { reason: 'invalid' }],
  [text, 'x'.repeat(13), { reason: 'tooLong', limit: 12 }],
  [lines, 'x'.repeat(10_001), { reason: 'tooLong', limit: 10_000 }],
  [{ ...text, isRequired: true }, ' \t', { reason: 'required' }],
  [number, '5', { reason: 'notNumber' }],
  [number, Number.NaN, { reason: 'notNumber' }],
  [number, 0, { reason: 'tooLow', limit: 1 }],
  [{ type: 'number' }, 1e300, { reason: 'tooHigh', limit: Number.MAX_SAFE_INTEGER }],
  [{ ...number, isWhole: true }, 1.5, { reason: 'notWhole' }],
  [slider, 0.25, { reason: 'offStep', limit: 0.1 }],
  [one, 'z', { reason: 'notOffered' }],
  [one, ['a'], { reason: 'invalid' }],
  [many, ['a', ['b']], { reason: 'notOffered' }],
  [{ ...many, isRequired: true }, [], { reason: 'required' }],
  [checkbox, 'true', { reason: 'invalid' }],
  [{ ...checkbox, isRequired: true }, false, { reason: 'required' }],
])('%j refuses a bad answer (%#)', (control, given, problem) => {
  expect(check(control, given)).toEqual({ ok: false, problems: new Map([['it', problem]]) });
});

test.each([null, 'text', 7, [[]], {}])('%j holds no answers, not even inherited ones', (given) => {
  const inputs = [{ ...text, name: 'constructor' }];
  expect(checkAnswers({ inputs }, given)).toEqual({ ok: true, answers: {} });
});

test('a slider stops at its last whole step', () => {
  const snapped = [-5, 4, 10, 99].map((it) => snapToSlider({ min: 1, max: 10, step: 4 }, it));
  expect(snapped).toEqual([1, 5, 9, 9]);
});
