import type { LayerProps } from './layer';

export const Settings = (_props: LayerProps<'settings'>) => null;
