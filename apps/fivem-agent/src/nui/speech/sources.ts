/** Something to play, whose `start` gives its length in seconds, or null if it has no end. */
export type Source = { node: AudioNode; start(): Promise<number | null>; stop(): void };

export type SourceHandlers = { onEnd(): void; onError(error: unknown): void };

export function clipSource(context: AudioContext, base64: string, { onEnd }: SourceHandlers) {
  const node = new AudioBufferSourceNode(context);
  let isStopped = false;
  node.onended = onEnd;
  return {
    node,
    async start() {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      node.buffer = await context.decodeAudioData(bytes.buffer);
      if (!isStopped) node.start();
      return node.buffer.duration;
    },
    stop() {
      isStopped = true;
      if (node.buffer) node.stop();
    },
  } satisfies Source;
}

export function streamSource(
  context: AudioContext,
  { url, loop }: { url: string; loop: boolean },
  { onEnd, onError }: SourceHandlers,
): Source {
  const element = new Audio();
  // Web Audio would otherwise play another origin's file as silence, and report nothing.
  element.crossOrigin = 'anonymous';
  element.loop = loop;
  element.onended = onEnd;
  element.onerror = () => onError(`${url} could not be loaded or played`);
  return {
    node: context.createMediaElementSource(element),
    async start() {
      element.src = url;
      await element.play();
      return loop || !Number.isFinite(element.duration) ? null : element.duration;
    },
    stop() {
      element.removeAttribute('src');
      element.load();
    },
  };
}
