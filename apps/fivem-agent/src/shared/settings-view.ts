import type { ShowcaseMode } from '@hotdrop/core/packs';

export type SettingsView = { showcase: ShowcaseMode };
export type SettingsAction = SettingsView;
