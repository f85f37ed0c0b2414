import type { DocumentStore, StoreMethod } from '@hotdrop/core/document-store';
import type { StoreCollection, StoreDatabase, StorePage, StoreQuery } from '@hotdrop/core/protocol';
import { decodeVector } from '../../shared/lua-vectors';
import { log } from '../runtime/log';
import { randomId } from '../runtime/random';
import { isPromise } from '../runtime/task';
import type { Journal } from '../storage/journal';
import { loadStore } from './realm';

export type DocumentCall = {
  caller: string;
  database: StoreDatabase;
  method: StoreMethod;
  params: unknown;
  callback: unknown;
};

/** The store's errors come from another context, so they are no instances of our `Error`. */
const reasonOf = (error: unknown) => String(Object(error).message ?? error).slice(0, 500);

/** 24 hexadecimal digits that start with the time, as MongoDB's do. */
function newId(): string {
  const seconds = Math.floor(Date.now() / 1000).toString(16);
  return (seconds.padStart(8, '0') + randomId()).slice(0, 24);
}

/** The scripts' document store on the journal. Nothing is loaded or read until it is used. */
export class Documents {
  private loaded: DocumentStore | undefined;
  private readonly answers: Array<() => void> = [];
  private readonly warned = new Set<string>();

  constructor(private readonly journal: Journal) {}

  /** Takes effect at once. The callback comes when that, and all before it, is on disk. */
  call({ caller, database, method, params, callback = null }: DocumentCall): void {
    const name = `Database.${database}:${method}, called by ${caller}`;
    let outcome: unknown[];
    try {
      if (callback !== null && typeof callback !== 'function') {
        throw new Error('It takes one table of parameters, and then a callback');
      }
      const warn = (message: string) => this.warnOnce(`${name}: ${message}`);
      outcome = [true, ...this.store.call(database, method, params, warn)];
    } catch (error) {
      outcome = [false, reasonOf(error)];
      log.warn(`${name}: ${reasonOf(error)}`);
    }
    if (typeof callback !== 'function') return;

    const complain = (error: unknown) =>
      log.warn(`${name}: the callback failed: ${reasonOf(error)}`);
    this.answerAfterFlush(() => {
      if (GetResourceState(caller) === 'stopped') return;
      try {
        const returned = callback(...outcome);
        if (isPromise(returned)) returned.then(undefined, complain);
      } catch (error) {
        complain(error);
      }
    });
  }

  warnOnce(message: string): void {
    if (!this.warned.has(message)) log.warn(message);
    this.warned.add(message);
  }

  collections(): StoreCollection[] {
    return this.store.collections();
  }

  browse(query: StoreQuery): StorePage {
    try {
      return this.store.browse(query);
    } catch (error) {
      return { ok: false, refusal: reasonOf(error) };
    }
  }

  /** All in one task: as tasks of their own, each callback that writes would hold up the next. */
  private answerAfterFlush(answer: () => void): void {
    if (this.answers.push(answer) > 1) return;
    this.journal.afterFlush(() => {
      for (const each of this.answers.splice(0)) each();
    });
  }

  private get store(): DocumentStore {
    this.loaded ??= loadStore({
      storage: this.journal,
      newId,
      decodeVector,
      bytesOf: (text) => Buffer.byteLength(text),
    });
    return this.loaded;
  }
}
