import type { ClientMachine } from '../client/machine';
import { callHandler, type FunctionRef } from '../engine/function-refs';
import type { Resource } from '../resources/resource';
import { appendBounded } from '../support/bounded-log';
import { parseJson } from '../support/json';
import { locateAsset, type NuiPage, type OpenPage, pageUrl } from './page';

export interface NuiFocus {
  readonly resource: string;
  readonly keyboard: boolean;
  readonly cursor: boolean;
}

const MESSAGE_LIMIT = 1000;

/** The game's half of NUI: message queues, callbacks, focus and the file server. */
export class Nui {
  keepsInput = false;
  /** Where a script last put the pointer, as fractions of the screen. */
  pointer: { x: number; y: number } | undefined;

  private readonly pages = new Map<string, OpenPage>();
  private focusStack: NuiFocus[] = [];

  constructor(private readonly game: ClientMachine) {}

  get focus(): NuiFocus | undefined {
    return this.focusStack.at(-1);
  }

  open(resource: Resource): void {
    if (!resource.manifest.has('ui_page')) return;
    this.pages.set(resource.name, {
      resource,
      messages: [],
      unanswered: [],
      callbacks: new Map(),
      listeners: new Set(),
    });
  }

  close(resource: string): void {
    this.setFocus(resource, false, false);
    this.pages.delete(resource);
  }

  /** False without a page, or for text that is not JSON. */
  send(resource: string, json: string): boolean {
    const page = this.pages.get(resource);
    const message = parseJson(json);
    if (!page || message === undefined) return false;
    appendBounded(page.messages, message, MESSAGE_LIMIT);
    for (const listener of page.listeners) listener(message);
    return true;
  }

  setFocus(resource: string, keyboard: boolean, cursor: boolean): void {
    this.focusStack = this.focusStack.filter((focus) => focus.resource !== resource);
    if (this.pages.has(resource) && (keyboard || cursor)) {
      this.focusStack.push({ resource, keyboard, cursor });
    }
  }

  registerCallback(resource: string, name: string, handler: FunctionRef | 'event'): void {
    this.pages.get(resource)?.callbacks.set(name, handler);
  }

  page(resource: string): NuiPage {
    const page = this.pages.get(resource);
    if (!page) throw new Error(`${resource} has no open page: is it started, with a ui_page?`);
    const url = pageUrl(page.resource, page.resource.manifest.values('ui_page')[0] ?? '');
    return {
      url,
      messages: page.messages,
      unanswered: page.unanswered,
      listen(listener) {
        page.listeners.add(listener);
        return () => page.listeners.delete(listener);
      },
      post: (callback, data = {}) => this.post(page, callback, data),
      load: (asset) => this.load(new URL(asset, url)),
    };
  }

  private post(page: OpenPage, name: string, data: unknown): Promise<unknown> {
    const { game } = this;
    const handler = page.callbacks.get(name);
    if (!handler) return Promise.reject(new Error(`404: there is no NUI callback called ${name}`));
    page.unanswered.push(name);

    return new Promise((resolve) => {
      let answered = false;
      const answer = (...args: unknown[]) => {
        if (answered || args.length !== 1) return;
        answered = true;
        page.unanswered.splice(page.unanswered.indexOf(name), 1);
        resolve(throughJson(args[0]));
      };
      const body = throughJson(data);
      game.loop.soon(() => {
        const payload = game.outsider.boundary.pack([body, answer]);
        const audience = page.resource.name;
        if (handler !== 'event') callHandler(handler, payload);
        else game.events.trigger({ name: `__cfx_nui:${name}`, payload, source: '', audience });
      });
    });
  }

  private load(url: URL): Uint8Array {
    if (url.protocol === 'http:') throw new Error(`NUI refuses plain HTTP: ${url}`);
    const asset = locateAsset(url);
    if (!asset) throw new Error(`The simulator loads only files of resources, not ${url}`);
    // A URL lowers the case of its host.
    const owner = this.game.resourceNames().find((name) => sameName(name, asset.resource));
    const bytes = this.game.readResourceFile(owner ?? asset.resource, asset.path);
    if (!bytes) throw new Error(`404: ${asset.resource} does not list ${asset.path} in files`);
    return bytes;
  }
}

function sameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}

function throughJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value) ?? 'null');
}
