import type { Menu, MenuEntry } from '@hotdrop/core/menus';
import { useState } from 'react';
import { isImageAddress } from '../parts/icon';
import { Bar, Words } from './looks';

/** The image and the facts of the entry under the cursor. */
export function Panel({ menu, entry }: { menu: Menu; entry: MenuEntry }) {
  const [broken, setBroken] = useState<string>();
  const { image = '', facts = [] } = entry.panel ?? {};
  const hasImage = isImageAddress(image) && image !== broken;
  if (!hasImage && facts.length === 0) return null;
  return (
    <div className="menu-panel" role="tooltip">
      {hasImage && <img src={image} alt="" onError={() => setBroken(image)} />}
      <h3>
        <Words menu={menu}>{entry.label}</Words>
      </h3>
      {facts.map(({ label, value, progress }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat
        <div key={index} className="menu-fact">
          <span>{label}</span>
          <b>{value}</b>
          {progress && <Bar {...progress} />}
        </div>
      ))}
    </div>
  );
}
