import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from './button';
import { cn } from './cn';

const CENTRED =
  'inset-x-3 top-[8dvh] mx-auto max-h-[84dvh] rounded-xl border motion-safe:animate-pop sm:top-[14dvh] sm:max-h-[78dvh]';

const PLACEMENTS = {
  centre: `${CENTRED} max-w-md`,
  wide: `${CENTRED} max-w-2xl`,
  right:
    'inset-y-0 right-0 w-full max-w-2xl motion-safe:animate-slide sm:inset-y-2 sm:right-2 sm:w-[calc(100%-1rem)] sm:rounded-xl sm:border',
  left: 'inset-y-0 left-0 w-72 border-r [--slide-from:-2rem] motion-safe:animate-slide',
};

type ModalProps = {
  placement?: keyof typeof PLACEMENTS;
  className?: string;
  onClose?(): void;
  children: ReactNode;
};

function keepOpenForToasts(event: Event) {
  const { target } = event;
  if (target instanceof Element && target.closest('[data-sonner-toaster]')) event.preventDefault();
}

/** Starts on the field marked `data-autofocus`, or else on the dialog, never on its Close button. */
function focusFirst(event: Event) {
  const { target: dialog } = event;
  if (!(dialog instanceof HTMLElement)) return;
  event.preventDefault();
  (dialog.querySelector<HTMLElement>('[data-autofocus]:enabled') ?? dialog).focus();
}

/** Open for as long as it is rendered. It needs a `ModalHeader` or a `ModalTitle`. */
export function Modal({ placement = 'centre', className, onClose, children }: ModalProps) {
  const [opener] = useState(() => document.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-black/25 motion-safe:animate-fade dark:bg-black/55" />
        <Primitive.Content
          aria-describedby={undefined}
          onInteractOutside={keepOpenForToasts}
          onOpenAutoFocus={focusFirst}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          className={cn(
            'fixed z-40 flex flex-col overflow-hidden border-line-strong bg-raised shadow-2xl outline-none',
            PLACEMENTS[placement],
            className,
          )}
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export const ModalTitle = Primitive.Title;

type ModalHeaderProps = {
  title: string;
  subtitle?: ReactNode;
  leading?: ReactNode;
  actions?: ReactNode;
  closable?: boolean;
};

export function ModalHeader({
  title,
  subtitle,
  leading,
  actions,
  closable = true,
}: ModalHeaderProps) {
  return (
    <div className="flex items-start gap-3 py-4 pr-3 pl-5">
      {leading}
      <div className="min-w-0 flex-1">
        <Primitive.Title className="wrap-anywhere line-clamp-2 font-semibold text-base tracking-tight">
          {title}
        </Primitive.Title>
        {subtitle && <div className="wrap-anywhere text-muted">{subtitle}</div>}
      </div>
      <div className="-mt-1 flex">
        {actions}
        {closable && (
          <Primitive.Close asChild>
            <IconButton icon={X} label="Close" />
          </Primitive.Close>
        )}
      </div>
    </div>
  );
}

export function ModalBody({ children }: { children: ReactNode }) {
  return (
    <div className="relative grid min-h-0 flex-1 auto-rows-max grid-cols-1 gap-4 overflow-y-auto px-5 pt-1 pb-5">
      {children}
    </div>
  );
}

export function ModalFooter({ children }: { children: ReactNode }) {
  return (
    <div className="flex flex-wrap items-center justify-end gap-2 border-t bg-canvas/50 px-5 py-3">
      {children}
    </div>
  );
}

/** For a dialog that only shows something. */
export function DoneFooter({ onClose }: { onClose(): void }) {
  return (
    <ModalFooter>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </ModalFooter>
  );
}
