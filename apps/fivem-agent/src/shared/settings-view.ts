export type SettingsView = { showcase: string };
export type SettingsAction = { showcase: string };
