import { PLAY_PAGE_PATH, PLAY_STRINGS_FILE } from '@hotdrop/core/protocol';
import { THEME_KEY, type Theme, themeKind, themeSchema, themeVariables } from '@hotdrop/core/theme';
import { useQuery } from '@tanstack/react-query';
import { Maximize, Moon, Sun, ZoomIn } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../../ui/button';
import { ErrorState } from '../../ui/states';
import { fetchWithin } from '../api/fetch-within';
import { useDocuments } from '../content/document-field';
import { PageFrame, type PageFrameProps } from './page-frame';

const THEME = { kind: themeKind.name, key: THEME_KEY };
const DEADLINE_MS = 15_000;

/** A sky and a street, by day and by night. */
const BACKDROPS = {
  light: 'linear-gradient(#9cc4e8, #e9eef0 55%, #cfc8ba 56%, #e6e1d6)',
  dark: 'linear-gradient(#0b1226, #2b3550 55%, #1c1e25 56%, #2d3038)',
};

async function loadStrings(): Promise<unknown> {
  const response = await fetchWithin(DEADLINE_MS)(PLAY_PAGE_PATH + PLAY_STRINGS_FILE);
  if (!response.ok) throw new Error('The preview could not be loaded.');
  return response.json();
}

type GamePreviewProps = {
  /** A layer of the in-game page, and its view as the client would send it. Null hides it. */
  layer: string;
  view: object | null;
  /** In place of the draft of the game's theme. */
  theme?: Omit<Theme, 'label'>;
  /** Hears what is done in the preview. Nothing reaches a game. */
  onAct?(action: unknown): void;
};

/** The game's own page, showing one layer. */
export function GamePreview({ layer, view, theme, onAct }: GamePreviewProps) {
  const [isLight, setLight] = useState(false);
  const [isCloseUp, setCloseUp] = useState(true);
  const strings = useQuery({ queryKey: ['strings'], queryFn: loadStrings, staleTime: 'static' });
  const draft = useDocuments([THEME])(THEME);
  const chosen = theme ?? themeSchema.safeParse(draft?.data).data;
  const messages = [
    { type: 'strings', strings: strings.data },
    { type: 'theme', variables: chosen ? themeVariables(chosen) : {} },
    { type: 'layer', layer, view },
  ];

  const answer: PageFrameProps['answer'] = ({ name, data }) => {
    if (name === 'act') onAct?.(Reflect.get(Object(data), 'action'));
  };

  return (
    <div className="overflow-clip rounded-xl border border-line-strong">
      <div className="flex items-center gap-0.5 border-b py-1 pr-1 pl-3">
        <span className="flex-1 font-medium">Preview</span>
        <IconButton
          icon={isCloseUp ? Maximize : ZoomIn}
          label={isCloseUp ? 'Show the whole screen' : 'Show it close up'}
          onClick={() => setCloseUp(!isCloseUp)}
        />
        <IconButton
          icon={isLight ? Moon : Sun}
          label={isLight ? 'Use a dark backdrop' : 'Use a light backdrop'}
          onClick={() => setLight(!isLight)}
        />
      </div>
      {strings.error ? (
        <ErrorState error={strings.error} onRetry={strings.refetch} />
      ) : (
        <PageFrame
          src={`${PLAY_PAGE_PATH}index.html`}
          title="Preview"
          messages={strings.data ? messages : []}
          isCloseUp={isCloseUp}
          answer={answer}
          backdrop={BACKDROPS[isLight ? 'light' : 'dark']}
          className={isCloseUp ? '@4xl:h-[min(36rem,100dvh-21rem)] h-72' : 'aspect-video'}
        />
      )}
    </div>
  );
}
