/** Keeps the most recently used clips, up to a total length of their audio. */
export class ClipCache<Clip extends { audio: string }> {
  /** The least recently used comes first. */
  private readonly clips = new Map<string, Clip>();
  private length = 0;

  constructor(private readonly maxLength: number) {}

  get(key: string): Clip | undefined {
    const clip = this.clips.get(key);
    if (clip) this.set(key, clip);
    return clip;
  }

  set(key: string, clip: Clip): void {
    this.delete(key);
    this.clips.set(key, clip);
    this.length += clip.audio.length;
    for (const oldest of this.clips.keys()) {
      if (this.length <= this.maxLength) break;
      this.delete(oldest);
    }
  }

  private delete(key: string): void {
    this.length -= this.clips.get(key)?.audio.length ?? 0;
    this.clips.delete(key);
  }
}
