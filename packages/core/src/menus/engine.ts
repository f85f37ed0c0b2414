import type { MenuEvent, MenuValue } from './model';
import {
  cursorOf,
  isCursorStop,
  type MenuState,
  pathKey,
  pointedAt,
  pointedRow,
  rowsOf,
  settled,
} from './state';
import { entryValue, fittedValue, steppedValue } from './values';

/** What a key, the mouse or a script does to a menu. */
export type MenuInput =
  /** One row goes round from the last to the first. More stop at the ends. */
  | { type: 'move'; by: number }
  | { type: 'point'; path: string[] }
  | { type: 'adjust'; by: -1 | 1 }
  | { type: 'set'; value: MenuValue }
  | { type: 'search'; text: string }
  | { type: 'choose' | 'back' | 'root' };

export type MenuOutcome = { state: MenuState; events: MenuEvent[] };

const quietly = (state: MenuState): MenuOutcome => ({ state, events: [] });

function move(state: MenuState, by: number): MenuState {
  const stops = rowsOf(state).filter(isCursorStop);
  const index = stops.findIndex(({ id }) => id === state.pointed) + by;
  const wrapped = (index + stops.length) % stops.length;
  const clamped = Math.min(stops.length - 1, Math.max(0, index));
  return { ...state, pointed: stops[Math.abs(by) === 1 ? wrapped : clamped]?.id };
}

function set(state: MenuState, given: MenuValue | undefined): MenuOutcome {
  const row = pointedRow(state);
  if (!row || row.state || given === undefined) return quietly(state);
  const value = fittedValue(row, given);
  if (value === undefined || value === entryValue(row)) return quietly(state);
  const path = cursorOf(state);
  const settings = { ...state.settings, [pathKey(path)]: { path, value, step: state.step } };
  return { state: { ...state, settings }, events: [{ type: 'change', path, value }] };
}

function choose(state: MenuState): MenuOutcome {
  const row = pointedRow(state);
  const path = cursorOf(state);
  if (!row || row.state) return quietly(state);
  if (row.type === 'submenu') {
    const inside = settled({ ...state, trail: path, pointed: undefined, search: '' });
    return { state: inside, events: [{ type: 'enter', path }] };
  }
  const ticked = row.type === 'checkbox' ? set(state, !row.value) : quietly(state);
  const value = entryValue(pointedRow(ticked.state));
  return { state: ticked.state, events: [...ticked.events, { type: 'choose', path, value }] };
}

function back(state: MenuState): MenuOutcome {
  const { trail: path, menu } = state;
  if (path.length > 0) return { state: pointedAt(state, path), events: [{ type: 'leave', path }] };
  if (menu.hasParent) return { state, events: [{ type: 'leave', path }] };
  return { state, events: menu.canClose ? [{ type: 'closed', reason: 'Backspace' }] : [] };
}

function outcomeOf(state: MenuState, input: MenuInput): MenuOutcome {
  switch (input.type) {
    case 'move':
      return quietly(move(state, input.by));
    case 'point':
      return quietly(pointedAt(state, input.path));
    case 'adjust': {
      const row = pointedRow(state);
      return set(state, row && steppedValue(row, input.by, state.menu.wraps ?? false));
    }
    case 'set':
      return set(state, input.value);
    case 'search':
      return quietly(settled({ ...state, search: input.text, pointed: undefined }));
    case 'choose':
      return choose(state);
    case 'back':
      return back(state);
    case 'root':
      return quietly(settled({ ...state, trail: [], pointed: undefined, search: '' }));
  }
}

/** Applies the inputs in turn. It reports no `hover`, since an update can move the cursor too. */
export function applyInputs(start: MenuState, inputs: MenuInput[]): MenuOutcome {
  return inputs.reduce(({ state, events }, input) => {
    const next = outcomeOf({ ...state, step: state.step + 1 }, input);
    return { state: next.state, events: [...events, ...next.events] };
  }, quietly(start));
}
