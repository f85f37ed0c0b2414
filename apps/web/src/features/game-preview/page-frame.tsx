import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { cn } from '../../ui/cn';
import { ErrorState } from '../../ui/states';
import { keepToItself } from './manners';
import { type Area, paintedArea, SCREEN, type Size, transformToFit } from './painted-area';

const NOT_LOADED = { message: 'The preview could not be loaded.' };

type Callback = { name: string; data: unknown };

export type PageFrameProps = {
  /** A page of this dashboard's origin. */
  src: string;
  title: string;
  /** Posted in order once the page has loaded, and each again when it changes. */
  messages: unknown[];
  /** Fills the frame with what the page draws, instead of the whole screen. */
  isCloseUp?: boolean;
  /** For a page served with Play's shim. Without it, every callback is answered with `{}`. */
  answer?(callback: Callback): unknown;
  /** Its size, and what lies behind the page. */
  className?: string;
  backdrop?: string;
};

function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry?.contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}

function usePaintedArea(page: Document | undefined, isVisible: boolean): Area | undefined {
  const [area, setArea] = useState<Area>();
  useEffect(() => {
    if (!page || !isVisible) return;
    const measure = () => setArea(paintedArea(page));
    const observer = new MutationObserver(measure);
    const listening = new AbortController();
    observer.observe(page, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    for (const settled of ['animationend', 'transitionend', 'load']) {
      page.addEventListener(settled, measure, { capture: true, signal: listening.signal });
    }
    measure();
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [page, isVisible]);
  return area;
}

/** An in-game page, laid out for 1920 × 1080 and scaled to fit. */
export function PageFrame(props: PageFrameProps) {
  const { src, title, messages, isCloseUp = false, answer, className, backdrop } = props;
  const frame = useRef<HTMLIFrameElement>(null);
  const sent = useRef<string[]>([]);
  const [page, setPage] = useState<Document>();
  const [hasFailed, setFailed] = useState(false);
  const [box, size] = useSize();
  const painted = usePaintedArea(page, isCloseUp && Boolean(size?.width));

  function start() {
    const loaded = frame.current?.contentDocument;
    if (!frame.current || loaded?.contentType !== 'text/html') return setFailed(true);
    keepToItself(frame.current);
    sent.current = [];
    setPage(loaded);
  }

  useEffect(() => {
    if (!page) return;
    const texts = messages.map((message) => JSON.stringify(message));
    for (const [index, text] of texts.entries()) {
      if (text === sent.current[index]) continue;
      page.defaultView?.postMessage(JSON.parse(text), location.origin);
    }
    sent.current = texts;
  }, [page, messages]);

  const reply = useEffectEvent(({ source, data, ports: [port] }: MessageEvent<Callback>) => {
    if (source !== frame.current?.contentWindow) return;
    port?.postMessage({ ok: true, result: answer?.(data) ?? {} });
  });
  useEffect(() => {
    window.addEventListener('message', reply);
    return () => window.removeEventListener('message', reply);
  }, []);

  const transform = size && transformToFit((isCloseUp && painted) || SCREEN, size);
  return (
    <div
      ref={box}
      aria-busy={!page && !hasFailed}
      className={cn('relative overflow-clip bg-subtle', className)}
    >
      {hasFailed ? (
        <ErrorState error={NOT_LOADED} onRetry={() => setFailed(false)} />
      ) : (
        <iframe
          ref={frame}
          src={src}
          title={title}
          tabIndex={-1}
          onLoad={start}
          style={{ width: SCREEN.width, height: SCREEN.height, transform, background: backdrop }}
          // A frame whose colour scheme differs from its page's is not transparent.
          className={cn(
            'scheme-normal absolute top-0 left-0 max-w-none origin-top-left',
            page ? 'motion-safe:transition-transform' : 'invisible',
          )}
        />
      )}
    </div>
  );
}
