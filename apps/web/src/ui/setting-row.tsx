import type { ReactNode } from 'react';

type SettingRowProps = {
  title: string;
  badge?: ReactNode;
  detail: ReactNode;
  /** The buttons that change it. */
  children?: ReactNode;
};

/** One entry of a list in a card. */
export function SettingRow({ title, badge, detail, children }: SettingRowProps) {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3 pr-2 pl-4">
      <div className="wrap-anywhere min-w-0 flex-1 basis-44">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">
          {title}
          {badge}
        </p>
        <p className="text-muted">{detail}</p>
      </div>
      <div className="flex flex-wrap gap-2">{children}</div>
    </li>
  );
}
