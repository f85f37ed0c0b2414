import { DOCUMENT_METHODS, INDEX_METHODS, type StoreMethod } from '@hotdrop/core/document-store';
import type { StoreDatabase } from '@hotdrop/core/protocol';
import type { OwnComponent, OwnMethod } from '../components/own-components';
import type { Documents } from './documents';

/** `Database.Game` and `Database.Auth`, and the deprecated methods that stand for Game's. */
export function databaseComponent(documents: Documents): OwnComponent {
  const method =
    (database: StoreDatabase, name: StoreMethod): OwnMethod =>
    (caller, params, callback) => {
      documents.call({ caller, database, method: name, params, callback });
      return [];
    };
  const deprecated =
    (name: StoreMethod): OwnMethod =>
    (caller, ...args) => {
      documents.warnOnce(
        `Database:${name}, called by ${caller}, is deprecated. ` +
          `Use Database.Game:${name} or Database.Auth:${name}.`,
      );
      return method('Game', name)(caller, ...args);
    };
  const methodsOf = (database: StoreDatabase) =>
    Object.fromEntries(
      [...DOCUMENT_METHODS, ...INDEX_METHODS].map((name) => [name, method(database, name)]),
    );

  return {
    ...Object.fromEntries(DOCUMENT_METHODS.map((name) => [name, deprecated(name)])),
    Game: methodsOf('Game'),
    Auth: methodsOf('Auth'),
  };
}

/** The component without the registry's Lua in between, which would drop JavaScript's nulls. */
export function boundTo(caller: string, component: OwnComponent): object {
  const members = Object.entries(component).map(([name, member]) => {
    if (typeof member !== 'function') return [name, boundTo(caller, member)];
    const call = (...args: unknown[]) => {
      // With Lua's colon, the first argument is the table that has this method.
      const hasSelf = typeof Object(args[0])[name] === 'function';
      member(caller, ...args.slice(hasSelf ? 1 : 0));
    };
    return [name, call];
  });
  return Object.fromEntries(members);
}
