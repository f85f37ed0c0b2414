export const DIRECTIONS: Record<string, [x: number, y: number]> = {
  W: [0, 1],
  A: [-1, 0],
  S: [0, -1],
  D: [1, 0],
  UP: [0, 1],
  LEFT: [-1, 0],
  DOWN: [0, -1],
  RIGHT: [1, 0],
};

export const SPRINT = 'LSHIFT';

const RENAMED: Record<string, string> = {
  AltLeft: 'LMENU',
  AltRight: 'RMENU',
  ShiftLeft: 'LSHIFT',
  ShiftRight: 'RSHIFT',
  Enter: 'RETURN',
  Backspace: 'BACK',
  Backquote: 'GRAVE',
};

// The browser keeps these, so that the page can always be left and reloaded.
const KEPT = /^(Tab|F5|F11|F12|Control.*|Meta.*)?$/;

/** FiveM's name for a key, from its code, so that WASD is in one place on every layout. */
export function gameKeyOf(code: string): string | undefined {
  if (KEPT.test(code)) return undefined;
  return RENAMED[code] ?? code.replace(/^(Key|Digit|Arrow)/, '').toUpperCase();
}

export function keyLabel(key: string): string {
  return key === 'LMENU' ? 'Alt' : key;
}

/** The default keys of the controls that the game's text can show. */
const CONTROLS: Record<string, string> = {
  '~INPUT_CONTEXT~': 'E',
  '~INPUT_COVER~': 'Q',
  '~INPUT_DETONATE~': 'G',
  '~INPUT_VEH_DUCK~': 'X',
};
const CODE = /~\w+~/g;

export function keysNamedIn(gameText: string): string[] {
  return (gameText.match(CODE) ?? []).flatMap((code) => CONTROLS[code] ?? []);
}

/** Of the game's formatting codes, only keys and line breaks are kept. */
export function plainText(gameText: string): string {
  return gameText.replace(CODE, (code) => {
    if (code === '~n~') return '\n';
    return CONTROLS[code] ? `[${CONTROLS[code]}]` : '';
  });
}
