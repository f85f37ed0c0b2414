import { Component, type ComponentType, type ReactNode } from 'react';
import type { LayerName } from '../../shared/nui';
import { FormLayer } from '../form/form';
import { post, useView } from '../game';
import { InventoryLayer } from '../inventory/inventory';
import { LootboxLayer } from '../lootbox/lootbox';
import { MenuLayer } from '../menu/menu';
import { Radial } from '../radial/radial';
import { Subtitles } from '../speech/subtitles';
import { Heard } from '../voice/heard';
import { Microphone } from '../voice/microphone';
import { Talk } from '../voice/talk';
import { Eye } from './eye';
import type { LayerProps } from './layer';
import { Progress } from './progress';
import { Prompt } from './prompt';
import { Screen } from './screen';
import { Settings } from './settings';

/** From the bottom up. */
const LAYERS: { [Name in LayerName]: ComponentType<LayerProps<Name>> } = {
  prompt: Prompt,
  eye: Eye,
  radial: Radial,
  inventory: InventoryLayer,
  screen: Screen,
  settings: Settings,
  lootbox: LootboxLayer,
  menu: MenuLayer,
  form: FormLayer,
  talk: Talk,
  heard: Heard,
  microphone: Microphone,
  progress: Progress,
  subtitles: Subtitles,
};

type GuardProps = { layer: LayerName; view: object; children: ReactNode };
type GuardState = { view?: object; hasFailed: boolean };

/** A layer that cannot be drawn is closed, so that nothing invisible keeps the focus. */
class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { hasFailed: false };

  static getDerivedStateFromProps({ view }: GuardProps, state: GuardState) {
    return view === state.view ? null : { view, hasFailed: false };
  }

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown) {
    void post('failed', { layer: this.props.layer, error: String(error) });
  }

  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}

function Layer<Name extends LayerName>({ layer }: { layer: Name }) {
  const view = useView(layer);
  const Content: ComponentType<LayerProps<Name>> = LAYERS[layer];
  if (!view) return null;
  return (
    <Guard layer={layer} view={view}>
      <Content view={view} act={(action) => void post('act', { layer, action })} />
    </Guard>
  );
}

export function Layers() {
  return (Object.keys(LAYERS) as LayerName[]).map((layer) => <Layer key={layer} layer={layer} />);
}
