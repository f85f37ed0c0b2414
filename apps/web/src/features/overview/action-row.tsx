import type { ReactNode } from 'react';

type ActionRowProps = { title: string; detail: string; leading?: ReactNode; children: ReactNode };

export function ActionRow({ title, detail, leading, children }: ActionRowProps) {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3">
      {leading}
      <div className="wrap-anywhere min-w-0 flex-1 basis-40">
        <p className="font-medium">{title}</p>
        <p className="text-muted text-xs">{detail}</p>
      </div>
      {children}
    </li>
  );
}
