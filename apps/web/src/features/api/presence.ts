import { type DocumentRef, documentId } from '@hotdrop/core/content';
import type {
  BrowserEvents,
  Colleague,
  DashboardEvents,
  OpenDocument,
} from '@hotdrop/core/protocol';
import { useEffect, useSyncExternalStore } from 'react';
import type { Socket } from 'socket.io-client';

type BrowserSocket = Socket<DashboardEvents, BrowserEvents>;

const NOBODY: Colleague[] = [];
const listeners = new Set<() => void>();
let colleagues = NOBODY;
let own: OpenDocument | null = null;
let shared: BrowserSocket | undefined;

function show(present: Colleague[]): void {
  colleagues = present;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function tell(document: OpenDocument | null): void {
  own = document;
  if (shared?.connected) shared.emit('open', own);
}

/** The dashboard forgets a socket that closes, so each new connection says it all again. */
export function sharePresence(socket: BrowserSocket): void {
  shared = socket;
  socket.on('connect', () => tell(own));
  socket.on('present', show);
  socket.on('disconnect', () => show(NOBODY));
}

/** Tells the team that this page has the document open, for as long as it does. */
export function useOpenDocument(document: DocumentRef | undefined, isEditing: boolean): void {
  const { kind, key } = document ?? {};
  useEffect(() => {
    if (kind === undefined || key === undefined) return;
    tell({ kind, key, isEditing });
    return () => tell(null);
  }, [kind, key, isEditing]);
}

/** The other members who have it open. */
export function usePresence(document: DocumentRef): Colleague[] {
  const all = useSyncExternalStore(
    subscribe,
    () => colleagues,
    () => NOBODY,
  );
  return all.filter((each) => documentId(each) === documentId(document));
}
