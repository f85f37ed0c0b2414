import type { Menu, MenuEvent, MenuValue } from '@hotdrop/core/menus';
import { callScript } from '../../scripts/calling-back';
import type { MenuOpener, OpenMenu } from '../open-menu';
import type { Definition, Hook } from './definition';
import { type Option, remember } from './options';

/** A menu as it was opened: directly, or from an option of its `parent`. */
type Visit = { id: string; input: Menu['input']; parent?: Visit; cursor?: string[] };

/** A list's index from 1, or a checkbox's state. */
const luaValue = (value?: MenuValue) => (typeof value === 'number' ? value + 1 : value);

function hoverArgs({ entry, args = {} }: Option): unknown {
  const isRecord = typeof args === 'object' && args !== null && !Array.isArray(args);
  if (!isRecord || entry.type === 'button') return args;
  return { ...args, [entry.type === 'list' ? 'isScroll' : 'isCheck']: true };
}

function callHook({ owner, id, hooks }: Definition, hook: Hook, ...args: unknown[]): void {
  callScript(owner, `The ${hook} of menu "${id}"`, () => hooks[hook]?.(...args));
}

/** The menus that scripts have registered by id, and the way from one into the next. */
export class RegisteredMenus {
  private readonly definitions = new Map<string, Definition>();
  private shown: { visit: Visit; handle: OpenMenu } | undefined;

  constructor(private readonly opener: MenuOpener) {
    on('onResourceStop', (resource: string) => this.forget(resource));
  }

  get(id: string): Definition {
    const definition = this.definitions.get(id);
    if (!definition) throw new Error(`no menu is registered as "${id}"`);
    return definition;
  }

  register(definition: Definition): void {
    this.definitions.set(definition.id, definition);
    this.refresh();
  }

  show(visit: Visit): void {
    const definition = this.get(visit.id);
    const handle = this.opener.open({
      owner: definition.owner,
      id: visit.id,
      menu: this.menuOf(visit),
      cursor: visit.cursor,
      onEvent: (event) => this.follow(visit, event),
    });
    // The menu that it replaced may have opened yet another as it closed.
    if (handle.isOpen) this.shown = { visit, handle };
  }

  /** False if the open menu is none of these. */
  hide(runsOnClose: boolean): boolean {
    if (!this.shown?.handle.isOpen) return false;
    const { visit, handle } = this.shown;
    handle.close();
    if (runsOnClose) callHook(this.get(visit.id), 'onClose');
    return true;
  }

  private forget(resource: string): void {
    for (const [id, definition] of this.definitions) {
      const options = definition.options.map((option) =>
        // Options go by their place, so one that another resource added cannot just leave.
        option.owner === resource
          ? { ...option, entry: { ...option.entry, state: 'disabled' as const } }
          : option,
      );
      if (definition.owner === resource) this.definitions.delete(id);
      else this.definitions.set(id, { ...definition, options });
    }
    this.refresh();
  }

  private refresh(): void {
    if (!this.shown?.handle.isOpen) return;
    const { visit, handle } = this.shown;
    if (this.definitions.has(visit.id)) handle.update(this.menuOf(visit));
    else handle.close();
  }

  private menuOf({ id, input, parent }: Visit): Menu {
    const { settings, options } = this.get(id);
    const hasParent = parent !== undefined && this.definitions.has(parent.id);
    return { ...settings, input, hasParent, entries: options.map(({ entry }) => entry) };
  }

  private follow(visit: Visit, event: MenuEvent): void {
    const definition = this.definitions.get(visit.id);
    if (!definition) return;
    if (event.type === 'closed') {
      const isByKey = event.reason === 'Escape' || event.reason === 'Backspace';
      if (isByKey) callHook(definition, 'onClose', event.reason);
      return;
    }
    if (event.type === 'leave' && visit.parent) {
      this.show(visit.parent);
      callHook(definition, 'onClose', 'Backspace');
      return;
    }
    const place = Number(event.path[0]);
    const option = definition.options[place - 1];
    if (!option) return;
    if (event.type === 'hover') {
      callHook(definition, 'onSelected', place, luaValue(event.value), hoverArgs(option));
    } else if (event.type === 'change') {
      option.entry = remember(option, event.value);
      this.refresh();
      const hook = option.entry.type === 'list' ? 'onSideScroll' : 'onCheck';
      callHook(definition, hook, place, luaValue(event.value), option.args);
    } else if (event.type === 'choose') {
      this.run(option, { ...visit, cursor: event.path });
      const scrollIndex = option.entry.type === 'list' ? luaValue(event.value) : undefined;
      callHook(definition, 'callback', place, scrollIndex, option.args);
    }
  }

  private run({ owner, entry, args, menu, onSelect, event, serverEvent }: Option, from: Visit) {
    const what = `The option "${entry.label}"`;
    if (menu)
      callScript(owner, what, () => this.show({ id: menu, input: from.input, parent: from }));
    if (onSelect) callScript(owner, what, () => onSelect(args));
    if (event) emit(event, args);
    if (serverEvent) emitNet(serverEvent, args);
  }
}
