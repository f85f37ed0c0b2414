import { type MenuInput, MenuRunner } from '@hotdrop/core/menus';
import { useLayoutEffect, useState } from 'react';
import type { LayerProps } from '../layers/layer';

export type Working = ReturnType<typeof useRunner>;

/** The engine runs here, so that no key waits for the game. */
export function useRunner({ view, act }: LayerProps<'menu'>) {
  const [runner] = useState(() => new MenuRunner(view, act));
  const [state, setState] = useState(runner.state);

  useLayoutEffect(() => {
    runner.receive(view);
    setState(runner.state);
  }, [runner, view]);

  function input(...inputs: MenuInput[]) {
    runner.input(...inputs);
    setState(runner.state);
  }

  return { runner, state, input };
}
