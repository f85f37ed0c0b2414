// One model for every menu, whoever made it. It is plain JSON, so it reaches the page as it is.

export const MENU_POSITIONS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

export type MenuPosition = (typeof MENU_POSITIONS)[number];

export type MenuIcon = {
  /** Font Awesome's classes, a bare name, or an image's address. */
  name: string;
  color?: string;
  animation?: string;
};

/** `percent` is from 0 to 100. */
export type MenuProgress = { percent: number; color?: string };

export type MenuFact = { label: string; value?: string; progress?: MenuProgress };

export type MenuChoice = { label: string; description?: string };

/** What an entry is, and where its value stands. A list's value is an index, from 0. */
export type MenuControl =
  | { type: 'header'; isCentred?: boolean }
  | { type: 'button' }
  | { type: 'checkbox'; value: boolean }
  | { type: 'list'; value: number; choices: MenuChoice[] }
  | { type: 'range'; value: number; min: number; max: number; step: number }
  | { type: 'text'; value: string; placeholder?: string; maxLength?: number }
  | { type: 'submenu'; entries: MenuEntry[] };

export type MenuValue = boolean | number | string;

export type MenuEntry = MenuControl & {
  /** Unique among its siblings. An update keeps the cursor and the open submenu by it. */
  id: string;
  label: string;
  description?: string;
  /** Short text at the row's far end, such as a price. */
  aside?: string;
  icon?: MenuIcon;
  progress?: MenuProgress;
  /** Shown in a panel beside the menu while the cursor is on the entry. */
  panel?: { image?: string; facts: MenuFact[] };
  /** Neither can be chosen. Only a disabled one is greyed out. */
  state?: 'disabled' | 'readOnly';
  /** It looks like a submenu, since its script opens another menu from it. */
  opensMenu?: boolean;
  /** Choosing it leaves the menu open. */
  keepsOpen?: boolean;
};

/** CSS colours, each in place of the theme's. */
export type MenuColors = Partial<
  Record<
    | 'bannerText'
    | 'bannerBackground'
    | 'titleText'
    | 'titleBackground'
    | 'background'
    | 'activeBackground'
    | 'text'
    | 'activeText'
    | 'valueText'
    | 'activeValueText',
    string
  >
>;

export type Menu = {
  /** A large heading above the title, which stays the same in submenus. */
  banner?: string;
  title: string;
  entries: MenuEntry[];
  /** A keyboard menu has no cursor, and the player can walk and drive unless `freezesPlayer`. */
  input: 'mouse' | 'keyboard';
  freezesPlayer?: boolean;
  /** A corner, or the menu's centre line, top and width as fractions of the screen. */
  position: MenuPosition | { x: number; y: number; width: number };
  /** Whether Escape, or Backspace at the top level, closes it. */
  canClose: boolean;
  /** It was opened from another menu. Backspace at the top level is then a `leave` with no path. */
  hasParent?: boolean;
  hasSearch?: boolean;
  /** Whether a list or a range goes round from its last value to its first. */
  wraps?: boolean;
  /** Between the repeats of a key that is held down. */
  repeatMs?: number;
  /** Rows before it scrolls. */
  visibleRows?: number;
  colors?: MenuColors;
  /** Dimmed, and deaf to the player. */
  isDisabled?: boolean;
  /** Titles, labels and descriptions may hold bold, italics, code and line breaks. */
  isMarkdown?: boolean;
};

export type MenuCloseReason = 'Escape' | 'Backspace' | 'chosen' | 'replaced' | 'script' | 'stopped';

/** What happens in an open menu. A path is the ids from the top level down to the entry. */
export type MenuEvent =
  | { type: 'hover'; path: string[]; value?: MenuValue }
  | { type: 'change'; path: string[]; value: MenuValue }
  /** Enter or a click. A checkbox has changed just before it. */
  | { type: 'choose'; path: string[]; value?: MenuValue }
  /** Into the submenu at the path, or out of it. */
  | { type: 'enter' | 'leave'; path: string[] }
  /** The last event, and the only one that is certain. */
  | { type: 'closed'; reason: MenuCloseReason };
