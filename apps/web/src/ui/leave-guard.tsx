import NextLink from 'next/link';
import { useRouter } from 'next/navigation';
import {
  type ComponentProps,
  createContext,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useState,
} from 'react';
import { Button } from './button';
import { Modal, ModalFooter, ModalHeader } from './dialog';

type Guard = {
  /** The history entry that has unsaved changes, if one has. */
  unsaved?: { state: unknown; url: string };
  /** Runs `go` at once, or after asking if there are unsaved changes. */
  leave(go: () => void): void;
};

const GuardContext = createContext<Guard>({ leave: (go) => go() });

/** Listens from the start, since it has to hear of Back before the router does. */
function useBrowserGuard(guard: Guard) {
  useEffect(() => {
    // Back cannot be cancelled, so it is hidden from the router and undone.
    function undoBack(event: PopStateEvent) {
      if (!guard.unsaved) return;
      event.stopImmediatePropagation();
      history.pushState(guard.unsaved.state, '', guard.unsaved.url);
      guard.leave(() => history.back());
    }

    function holdUnload(event: BeforeUnloadEvent) {
      if (guard.unsaved) event.preventDefault();
    }

    const listening = new AbortController();
    window.addEventListener('popstate', undoBack, { capture: true, signal: listening.signal });
    window.addEventListener('beforeunload', holdUnload, { signal: listening.signal });
    return () => listening.abort();
  }, [guard]);
}

export function LeaveGuardProvider({ children }: { children: ReactNode }) {
  const [pending, setPending] = useState<{ go(): void }>();
  const guard = useMemo<Guard>(
    () => ({
      leave: (go) => (guard.unsaved ? setPending({ go }) : go()),
    }),
    [],
  );
  useBrowserGuard(guard);
  const stay = () => setPending(undefined);

  function discard() {
    guard.unsaved = undefined;
    pending?.go();
    setPending(undefined);
  }

  return (
    <GuardContext value={guard}>
      {children}
      {pending && (
        <Modal onClose={stay}>
          <ModalHeader title="Discard your changes?" subtitle="They have not been saved." />
          <ModalFooter>
            <Button data-autofocus onClick={stay}>
              Keep editing
            </Button>
            <Button variant="danger" onClick={discard}>
              Discard changes
            </Button>
          </ModalFooter>
        </Modal>
      )}
    </GuardContext>
  );
}

export function useLeave(): Guard['leave'] {
  return use(GuardContext).leave;
}

/** While `hasUnsaved`, asks before a link, the Back button or closing the tab loses the changes. */
export function useUnsavedChanges(hasUnsaved: boolean): void {
  const guard = use(GuardContext);

  useEffect(() => {
    if (!hasUnsaved) return;
    guard.unsaved = { state: history.state, url: location.href };
    return () => {
      guard.unsaved = undefined;
    };
  }, [guard, hasUnsaved]);
}

/**
 * Next's link, behind the guard. It fetches its page when the pointer arrives, since fetching for
 * every link in view takes 80 requests on each page load.
 */
export function Link(props: ComponentProps<typeof NextLink> & { href: string }) {
  const guard = use(GuardContext);
  const router = useRouter();
  return (
    <NextLink
      prefetch={false}
      onPointerEnter={() => router.prefetch(props.href)}
      {...props}
      onNavigate={(event) => {
        if (!guard.unsaved) return;
        event.preventDefault();
        guard.leave(() => router.push(props.href));
      }}
    />
  );
}
