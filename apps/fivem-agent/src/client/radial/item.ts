/** One item of the main wheel, whoever made it. */
export type WheelItem = {
  /** Unique among its siblings. */
  id: string;
  label: string;
  icon?: string;
  /** What the wheel does once it is chosen. */
  afterwards: 'close' | 'back' | 'stay';
  /** Without any that are shown, an item that has these is hidden, unless it can `run`. */
  children?: WheelItem[];
  isAllowed(): boolean;
  run?(): void;
};

export type ScriptItem = Omit<WheelItem, 'children'> & {
  resource: string;
  /** Its table's own `id`, which finds it too if it was added under another. */
  ownId?: string;
  children?: ScriptItem[];
};
