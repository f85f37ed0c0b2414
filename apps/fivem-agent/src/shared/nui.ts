import type { MenuReport, MenuView } from '@hotdrop/core/menus';
import type { OpenScreen, ScreenRequest, WindowView } from '@hotdrop/core/screens';
import type { FormAction, FormView } from './form-view';
import type { InventoryAction, InventoryView } from './inventory-view';
import type { LootboxAction, LootboxView } from './lootbox-view';
import type { RadialAction, RadialLayerView } from './radial-view';
import type { SettingsAction, SettingsView } from './settings-view';
import type { SoundCommand, SoundReport, Subtitle } from './sounds';
import type { Strings } from './strings';
import type { HeardView, MicrophoneAction, MicrophoneView } from './voice-input-view';

export type ProgressView = { label: string; seconds: number; canCancel: boolean };

export type EyeOption = {
  id: string;
  label: string;
  /** Font Awesome classes, such as `fas fa-store`. */
  icon?: string;
  description?: string;
  submenu?: EyeOption[];
};

export type EyeView = { hasTarget: boolean; choosing: boolean; options: EyeOption[] };

/** Each layer of the page: what it shows, and what the player can do in it. */
export type Layers = {
  prompt: { view: { label: string }; action: never };
  /** `run` tells one bar from the next with the same words. */
  progress: { view: ProgressView & { run: number }; action: 'cancel' };
  microphone: { view: MicrophoneView; action: MicrophoneAction };
  heard: { view: HeardView; action: never };
  talk: { view: object; action: { text: string } };
  subtitles: { view: { lines: Subtitle[] }; action: never };
  eye: { view: EyeView; action: { select: string } };
  radial: { view: RadialLayerView; action: RadialAction };
  inventory: { view: InventoryView; action: InventoryAction };
  screen: { view: OpenScreen<WindowView>; action: { id: number; request: ScreenRequest } };
  menu: { view: MenuView; action: MenuReport };
  form: { view: FormView; action: FormAction };
  lootbox: { view: LootboxView; action: LootboxAction };
  settings: { view: SettingsView; action: SettingsAction };
};

export type LayerName = keyof Layers;
export type ViewOf<Name extends LayerName> = Layers[Name]['view'];
export type ActionOf<Name extends LayerName> = Layers[Name]['action'];

/** Client to page. */
export type NuiMessage =
  | { type: 'strings'; strings: Strings }
  /** Custom properties, in place of those in `theme.css`. */
  | { type: 'theme'; variables: Record<string, string> }
  /** Part of the selftest. The page posts `probed`. */
  | { type: 'probe'; id: string }
  | { type: 'sound'; command: SoundCommand }
  | { type: 'layer'; layer: LayerName; view: ViewOf<LayerName> | null };

/** Page to client: what each callback is sent. */
export type NuiCallbacks = {
  ready: object;
  act: { layer: LayerName; action: ActionOf<LayerName> };
  /** Closes the layer that has the focus. */
  escape: object;
  failed: { layer: LayerName; error: string };
  sound: SoundReport;
  probed: { id: string; chromium: number };
  /** Answered with `{ uri }`. */
  image: { hash: string };
};
