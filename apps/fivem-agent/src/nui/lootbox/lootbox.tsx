import type { LayerProps } from '../layers/layer';

export const LootboxLayer = (_props: LayerProps<'lootbox'>) => null;
