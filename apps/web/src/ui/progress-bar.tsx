import { Progress } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn';

/** Without a `share`, it only shows that work is going on. */
type ProgressBarProps = { label: string; share?: number; action?: ReactNode };

export function ProgressBar({ label, share, action }: ProgressBarProps) {
  const percent = share === undefined ? null : Math.min(100, Math.floor(share * 100) || 0);
  return (
    <div className="flex min-w-0 items-center gap-3">
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        <p className="truncate text-muted">{label}</p>
        <Progress.Root
          value={percent}
          aria-label={label}
          className="h-1.5 overflow-hidden rounded-full bg-subtle"
        >
          <Progress.Indicator
            style={{ width: `${percent ?? 20}%` }}
            className={cn(
              'h-full rounded-full transition-[width]',
              percent === null ? 'bg-accent/50 motion-safe:animate-pulse' : 'bg-accent',
            )}
          />
        </Progress.Root>
      </div>
      {action}
    </div>
  );
}
