import type { LayerProps } from '../layers/layer';
import { Preview } from './preview';
import { Spin } from './spin';

export function LootboxLayer({ view, act }: LayerProps<'lootbox'>) {
  if (view.type === 'preview') return <Preview key={view.preview.key} preview={view.preview} />;
  return <Spin key={view.reel.id} {...view} onPreview={() => act('preview')} />;
}
