import { onOwnStop } from '../lifetime';

type Resume = (results: unknown[], error: null) => void;

const waiting = new Set<Resume>();

function answer(resume: Resume, result: unknown): void {
  if (!waiting.delete(resume)) return;
  try {
    resume([result], null);
  } catch {
    // The caller's resource has stopped.
  }
}

onOwnStop(() => {
  for (const resume of [...waiting]) answer(resume, null);
});

/**
 * For an export to return in place of a promise that never rejects. It is what FiveM makes of one,
 * except that the caller gets nil when Hotdrop stops, after which no promise would settle.
 */
export function nilOnStop(result: Promise<unknown>): object {
  return {
    __cfx_async_retval(resume: Resume) {
      waiting.add(resume);
      void result.then((value) => answer(resume, value));
    },
  };
}
