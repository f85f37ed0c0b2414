const MOUSE_BUTTON = /^(MOUSE|IOM_WHEEL)_/i;

/** For a key that the owner names. The game looks it up only on the device that it is told. */
export function bindKey(command: string, description: string, key: string): void {
  const device = MOUSE_BUTTON.test(key) ? 'mouse_button' : 'keyboard';
  RegisterKeyMapping(command, description, device, key);
}
