import { TALK_COMMAND } from '@hotdrop/core/voice';
import { MessageSquare } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button } from '../../ui/button';
import { districtAt } from '../map/base/geography';
import { keyLabel, keysNamedIn, plainText } from './keys';
import type { Game } from './use-game';
import type { Keys } from './use-keys';

const NOTIFICATION_MS = 8000;
const NOTIFICATIONS_SHOWN = 5;
const USUAL_KEYS = ['E', 'X'];
const GAME_TEXT =
  'wrap-anywhere w-fit whitespace-pre-line rounded-md bg-black/80 px-3 py-2 text-white';

function Feed({ socket }: Pick<Game, 'socket'>) {
  const [lines, setLines] = useState<Array<{ id: number; text: string }>>([]);

  useEffect(() => {
    let count = 0;
    function add(text: string) {
      const line = { id: ++count, text: plainText(text) };
      setLines((now) => [...now, line].slice(-NOTIFICATIONS_SHOWN));
      setTimeout(() => setLines((now) => now.filter((each) => each !== line)), NOTIFICATION_MS);
    }
    socket.on('notification', add);
    return () => void socket.off('notification', add);
  }, [socket]);

  return (
    <div role="log" aria-label="Notifications" className="grid gap-1">
      {lines.map(({ id, text }) => (
        <p key={id} className={GAME_TEXT}>
          {text}
        </p>
      ))}
    </div>
  );
}

/** What the game itself would write on the screen. */
export function GameText({ game: { socket, state } }: { game: Game }) {
  const { position } = state.player;
  return (
    <div className="pointer-events-none absolute top-3 left-3 grid max-w-[min(18rem,75%)] gap-1">
      <p className="w-fit rounded-lg border bg-raised px-2.5 py-1.5 text-xs shadow-xs">
        <span className="mr-2 font-medium empty:hidden">{districtAt(position)?.name}</span>
        <output aria-label="Position" aria-live="off" className="font-mono text-muted">
          {[position.x, position.y, position.z].map((value) => value.toFixed(1)).join(', ')}
        </output>
      </p>
      {state.helpText && <p className={GAME_TEXT}>{plainText(state.helpText)}</p>}
      {state.animation && <p className={`${GAME_TEXT} text-xs`}>Animation: {state.animation}</p>}
      <Feed socket={socket} />
    </div>
  );
}

/** For a screen without a keyboard. A key that is held stays down until it is tapped again. */
export function KeyButtons({ game: { state, send }, keys }: { game: Game; keys: Keys }) {
  const tapped = (key: string) => ({ key, isHeld: false });
  const asked = keysNamedIn(state.helpText ?? '');
  const all = [...USUAL_KEYS.map(tapped), ...state.keys, ...asked.map(tapped)];
  const offered = new Map(all.filter(({ key }) => key).map(({ key, isHeld }) => [key, isHeld]));
  return (
    <div className="absolute right-3 bottom-6 flex flex-col-reverse gap-2">
      {[...offered].map(([key, isHeld]) => {
        const isDown = keys.held.includes(key);
        return (
          <Button
            key={key}
            variant={isDown ? 'primary' : 'secondary'}
            aria-label={`${isHeld ? 'Hold' : 'Press'} ${keyLabel(key)}`}
            aria-pressed={isHeld ? isDown : undefined}
            className="h-11 min-w-11 px-2 font-mono"
            onClick={() => (isHeld ? keys.set(key, !isDown) : keys.press(key))}
          >
            {keyLabel(key)}
          </Button>
        );
      })}
      {state.keys.some(({ command }) => command === TALK_COMMAND) && (
        <Button
          variant="secondary"
          aria-label="Talk"
          title="Type something to say"
          className="h-11 min-w-11 px-2"
          onClick={() => send({ type: 'command', text: TALK_COMMAND })}
        >
          <MessageSquare className="size-4" />
        </Button>
      )}
    </div>
  );
}
