import { type LineError, readingMs, type Voiced } from '@hotdrop/core/speaking';
import type { Page } from '../nui/page';
import { act } from './acting';
import type { ClientClips } from './clips';
import { raise } from './events';
import type { Sounds } from './sounds';
import type { Speaker } from './speakers';

const MAX_LINES = 8;
const MAX_SUBTITLES = 3;
// Longer than the server waits for the dashboard, so that its reason is what scripts get.
const ANSWER_DEADLINE_MS = 25_000;

/** `owner` is the resource that asked for it. */
export type NewLine = { id: string; text: string; speaker: Speaker; owner?: string };

type Line = NewLine & {
  /** A subtitle stays until it has been read, and for as long as its audio plays. */
  isRead: boolean;
  state: 'waiting' | 'playing' | 'miming' | 'said';
  /** Null once it is known that there will be none. */
  audio?: string | null;
  /** Ends what the line is doing in its present state. */
  leaveState(): void;
  reading: ReturnType<typeof setTimeout>;
};

/** The lines that this player is hearing. Subtitles show at once, and each speaker's audio in turn. */
export class Lines {
  private readonly lines = new Map<string, Line>();

  constructor(
    private readonly page: Page,
    private readonly clips: ClientClips,
    private readonly sounds: Sounds,
  ) {}

  get isSpeaking(): boolean {
    return [...this.lines.values()].some(({ state }) => state !== 'said');
  }

  /** The id of a line that the speaker has not finished with, and that has these words. */
  find({ text, speaker }: Omit<NewLine, 'id'>): string | undefined {
    const isSame = (line: Line) => line.speaker.key === speaker.key && line.text === text;
    return [...this.lines.values()].find((line) => line.state !== 'said' && isSame(line))?.id;
  }

  add(given: NewLine): void {
    const deadline = setTimeout(() => this.fail(line, 'timeout'), ANSWER_DEADLINE_MS);
    const line: Line = {
      ...given,
      isRead: false,
      state: 'waiting',
      leaveState: () => clearTimeout(deadline),
      reading: setTimeout(() => this.finishReading(line), readingMs(given.text)),
    };
    for (const each of this.lines.values()) {
      if (each.state === 'said' && each.text === line.text) this.remove(each);
    }
    const [oldest] = this.lines.values();
    const dropped = this.lines.size >= MAX_LINES ? oldest : undefined;
    if (dropped) this.remove(dropped);
    this.lines.set(line.id, line);
    this.advance();
    if (dropped && isOwedAnEvent(dropped)) raiseLater('busy', dropped.text);
  }

  voice(id: string, voiced: Voiced): void {
    const line = this.lines.get(id);
    if (line?.state !== 'waiting' || line.audio !== undefined) return;
    line.leaveState();
    if ('error' in voiced) {
      this.fail(line, voiced.error);
      return;
    }
    this.clips.get(voiced, (audio) => {
      if (!this.lines.has(id)) return;
      if (!audio) return this.fail(line, 'timeout');
      line.audio = audio;
      this.advance();
    });
  }

  /** Gives how many had not been said yet. */
  stop(isMeant: (line: NewLine) => boolean): number {
    const stopped = [...this.lines.values()].filter(isMeant);
    if (stopped.length === 0) return 0;
    for (const line of stopped) this.remove(line);
    this.advance();
    return stopped.filter(({ state }) => state !== 'said').length;
  }

  private advance(): void {
    const busy = new Set<string>();
    for (const line of this.lines.values()) {
      if (line.state === 'waiting' && !busy.has(line.speaker.key)) this.begin(line);
      if (line.state !== 'said') busy.add(line.speaker.key);
      else if (line.isRead) this.remove(line);
    }
    const subtitles = [...this.lines.values()]
      .filter(({ isRead, state }) => !isRead || state === 'playing')
      .map(({ id, text, speaker }) => ({ id, text, speaker: speaker.name }))
      .slice(-MAX_SUBTITLES);
    this.page.show('subtitles', subtitles.length > 0 ? { lines: subtitles } : null);
  }

  private begin(line: Line): void {
    if (line.audio) this.play(line, line.audio);
    else if (line.audio === null && line.isRead) line.state = 'said';
    else if (line.audio === null) {
      line.state = 'miming';
      line.leaveState = act(line.speaker);
    }
  }

  private play(line: Line, audio: string): void {
    const { text, speaker } = line;
    let endActing: (() => void) | undefined;
    const stopSound = this.sounds.play({
      file: { audio },
      acoustics: speaker.settings,
      locate: speaker.locate,
      onStart() {
        endActing = act(speaker);
        raise('tts:start', text);
      },
      onEnd: (error) => {
        if (error) return this.fail(line, 'playback');
        this.finish(line);
        raise('tts:end', text);
      },
    });
    line.state = 'playing';
    line.leaveState = () => {
      stopSound();
      endActing?.();
    };
  }

  private fail(line: Line, error: LineError): void {
    line.leaveState();
    line.state = 'waiting';
    line.audio = null;
    this.advance();
    raise('tts:error', error, line.text);
  }

  private finishReading(line: Line): void {
    line.isRead = true;
    if (line.state === 'miming') this.finish(line);
    else this.advance();
  }

  private finish(line: Line): void {
    line.leaveState();
    line.state = 'said';
    this.advance();
  }

  private remove(line: Line): void {
    line.leaveState();
    clearTimeout(line.reading);
    this.lines.delete(line.id);
  }
}

const isOwedAnEvent = ({ state, audio }: Line) => state !== 'said' && audio !== null;

/** A handler that speaks again would otherwise drop another line, without end. */
function raiseLater(error: LineError, text: string): void {
  setTimeout(() => raise('tts:error', error, text), 0);
}
