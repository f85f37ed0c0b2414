import type { ReactNode } from 'react';
import { Logo } from '../../ui/logo';

/** The backdrop of the pages that come before signing in. */
export function Entrance({ children }: { children: ReactNode }) {
  return (
    <main className="flex min-h-dvh bg-radial-[at_50%_0%] from-accent/12 to-60% p-5">
      {children}
    </main>
  );
}

type WelcomeProps = { title: string; subtitle?: string; children: ReactNode };

export function Welcome({ title, subtitle, children }: WelcomeProps) {
  return (
    <div className="m-auto w-full max-w-sm">
      <div className="mb-6 grid justify-items-center text-center">
        <Logo size={40} />
        <h1 className="mt-4 font-semibold text-xl tracking-tight">{title}</h1>
        {subtitle && <p className="wrap-anywhere mt-1 text-muted">{subtitle}</p>}
      </div>
      <div className="grid grid-cols-1 gap-4 rounded-xl border bg-raised p-6 shadow-lg">
        {children}
      </div>
    </div>
  );
}
