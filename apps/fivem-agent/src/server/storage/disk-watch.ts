import { log } from '../runtime/log';

const RETRY_MS = 1000;

const FULL =
  'The server cannot save: its KVP store takes no writes. Is the disk full? Free some space and ' +
  'do not restart, since what happens from now on is kept only in memory.';

/** Tells the owner when saving fails and when it works again, and keeps trying in between. */
export class DiskWatch {
  private retries: NodeJS.Timeout | undefined;

  constructor(private readonly retry: () => void) {}

  note(isSaved: boolean): void {
    if (isSaved && this.retries) {
      clearInterval(this.retries);
      this.retries = undefined;
      log.info('The server can save again, and has saved everything.');
    } else if (!isSaved && !this.retries) {
      this.retries = setInterval(this.retry, RETRY_MS);
      log.warn(FULL);
    }
  }
}
