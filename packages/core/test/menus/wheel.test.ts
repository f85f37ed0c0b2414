import { expect, it } from 'vitest';
import { WHEEL_SLOTS, wheelLevel, wheelPlaceBefore, wheelPlaceOf } from '../../src/menus';

const buttons = (count) =>
  Array.from({ length: count }, (_, index) => ({ type: 'button', id: `${index}`, label: '' }));
const submenu = (id, entries) => ({ type: 'submenu', id, label: id, entries });
const slotsAt = (entries, place) => wheelLevel(entries, place).slots.map(({ id }) => id ?? 'more');

it('needs More only beyond six entries', () => {
  expect(slotsAt(buttons(6), { path: [], page: 0 })).toEqual(['0', '1', '2', '3', '4', '5']);
  expect(slotsAt(buttons(7), { path: [], page: 0 })).toEqual(['0', '1', '2', '3', '4', 'more']);
  expect(slotsAt(buttons(7), { path: [], page: 1 })).toEqual(['5', '6']);
});

it('puts every entry into exactly one slot, and finds it there', () => {
  for (let count = 1; count <= 30; count++) {
    const entries = buttons(count);
    const { pageCount } = wheelLevel(entries, { path: [], page: 0 });
    const pages = Array.from({ length: pageCount }, (_, page) =>
      slotsAt(entries, { path: [], page }),
    );
    expect(pages.flat().filter((id) => id !== 'more')).toEqual(entries.map(({ id }) => id));
    expect(Math.max(...pages.map(({ length }) => length))).toBeLessThanOrEqual(WHEEL_SLOTS);
    for (const { id } of entries) {
      const { page, slot } = wheelPlaceOf(entries, [id]);
      expect(pages[page][slot]).toBe(id);
    }
  }
});

it('goes back the way that it came', () => {
  const entries = [...buttons(7), submenu('car', buttons(8))];
  const way = [];
  for (let at = wheelPlaceOf(entries, ['car', '7']); at; at = wheelPlaceBefore(entries, at)) {
    way.push(slotsAt(entries, at)[at.slot]);
  }
  expect(way).toEqual(['7', 'more', 'car', 'more']);
});

it('keeps as much of a place as an update has left', () => {
  const place = { path: ['car', 'doors'], page: 1, slot: 2 };
  const car = (...entries) => [submenu('car', entries)];
  expect(wheelLevel(car(submenu('doors', buttons(8))), place).place).toEqual(place);
  expect(wheelLevel(car(submenu('doors', buttons(3))), place).place).toEqual({
    path: place.path,
    page: 0,
  });
  expect(wheelLevel(car(...buttons(8)), place).place).toEqual({ path: ['car'], page: 0 });
});
