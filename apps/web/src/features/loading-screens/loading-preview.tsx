import {
  FADE_OUT_MS,
  type Handover,
  LOADED_EVENT,
  LOADSCREEN_PREVIEW_PATH,
  shownScreen,
} from '@hotdrop/core/loading-screen';
import { THEME_KEY, themeKind, themeSchema, themeVariables } from '@hotdrop/core/theme';
import { Maximize, RotateCcw } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { useDebounce } from 'use-debounce';
import { IconButton } from '../../ui/button';
import { useDocuments } from '../content/document-field';
import { PageFrame } from '../game-preview/page-frame';
import { REHEARSED_LOAD, validPart } from './rehearsal';

const THEME = { kind: themeKind.name, key: THEME_KEY };
const ARRIVAL = { server: 'Your server', player: 'Player', players: 32, slots: 64 };
const EDIT_DELAY_MS = 400;
const STEP_MS = 350;

/** As JSON, once typing pauses. */
function useHandover(): string {
  const form = useWatch();
  const theme = themeSchema.safeParse(useDocuments([THEME])(THEME)?.data).data;
  const handover: Handover = {
    hotdropArrival: ARRIVAL,
    hotdropContent: {
      screen: shownScreen(validPart(form), (hash) => `/api/images/${hash}`),
      theme: theme && themeVariables(theme),
    },
  };
  return useDebounce(JSON.stringify(handover), EDIT_DELAY_MS)[0];
}

/** The load so far. `replay` lets it end and fade out, and then starts another run. */
function useRehearsal() {
  const [{ run, step, isEnding }, setState] = useState({ run: 0, step: 0, isEnding: false });
  useEffect(() => {
    if (!isEnding && step >= REHEARSED_LOAD.length) return;
    const next = isEnding ? { run: run + 1, step: 0 } : { run, step: step + 1 };
    const delay = isEnding ? FADE_OUT_MS + STEP_MS : STEP_MS;
    const timer = setTimeout(() => setState({ ...next, isEnding: false }), delay);
    return () => clearTimeout(timer);
  }, [run, step, isEnding]);
  return {
    run,
    messages: isEnding ? [{ eventName: LOADED_EVENT }] : REHEARSED_LOAD.slice(0, step),
    replay: () => setState({ run, step, isEnding: true }),
  };
}

/** The built page. It reads its handover once, as in the game, so an edit loads it again. */
export function LoadingPreview() {
  const handover = useHandover();
  const { run, messages, replay } = useRehearsal();
  const stage = useRef<HTMLDivElement>(null);
  return (
    <>
      <div className="overflow-clip rounded-xl border border-line-strong">
        <div className="flex items-center gap-0.5 border-b py-1 pr-1 pl-3">
          <span className="flex-1 font-medium">Preview</span>
          <IconButton icon={RotateCcw} label="Fade out and start again" onClick={replay} />
          <IconButton
            icon={Maximize}
            label="Fill the screen"
            onClick={() => stage.current?.requestFullscreen?.()}
          />
        </div>
        <div ref={stage} data-handover={handover} className="aspect-video">
          <PageFrame
            key={run + handover}
            src={`${LOADSCREEN_PREVIEW_PATH}index.html`}
            title="Loading screen"
            messages={messages}
            className="size-full"
          />
        </div>
      </div>
      <p className="text-muted text-xs">
        The progress, the names and the player count are made up. Sound starts paused here.
      </p>
    </>
  );
}
