export type Progress = { text: string; done?: number; of?: number };
export type OnProgress = (progress: Progress) => void;

/** Passes on at most one report in each interval. */
export function throttled(intervalMs: number, onProgress: OnProgress): OnProgress {
  let dueAt = 0;
  return (progress) => {
    // A step without a count comes once, and may be a long one.
    if (Date.now() < dueAt && progress.of !== undefined) return;
    dueAt = Date.now() + intervalMs;
    onProgress(progress);
  };
}
