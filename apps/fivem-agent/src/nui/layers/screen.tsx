import type { WindowView } from '@hotdrop/core/screens';
import type { ComponentType } from 'react';
import { Bench } from '../screens/bench';
import { Gang } from '../screens/gang';
import { Shop } from '../screens/shop';
import { Stash } from '../screens/stash';
import type { ScreenProps } from '../screens/window';
import type { LayerProps } from './layer';

type Views = { [View in WindowView as View['type']]: View };

const SCREENS: { [Type in keyof Views]: ComponentType<ScreenProps<Views[Type]>> } = {
  shop: Shop,
  bench: Bench,
  stash: Stash,
  gang: Gang,
};

function draw<Type extends keyof Views>(type: Type, props: ScreenProps<Views[Type]>) {
  const Content: ComponentType<ScreenProps<Views[Type]>> = SCREENS[type];
  return <Content key={props.view.title} {...props} />;
}

export function Screen({ view: { id, view, notice }, act }: LayerProps<'screen'>) {
  return draw(view.type, { view, notice, request: (request) => act({ id, request }) });
}
