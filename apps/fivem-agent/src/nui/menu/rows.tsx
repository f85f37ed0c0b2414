import { isCursorStop, type MenuEntry, type MenuInput, pathKey, rowsOf } from '@hotdrop/core/menus';
import { useLayoutEffect, useRef } from 'react';
import { t } from '../game';
import { Empty } from '../parts/controls';
import { Icon } from '../parts/icon';
import { RowEnd, Slider, TextBox } from './controls';
import { Bar, Words } from './looks';
import type { Working } from './use-runner';

type RowProps = { entry: MenuEntry; working: Working; hasIcons: boolean; onPointer(): void };

function Row({ entry, working: { state, input }, hasIcons, onPointer }: RowProps) {
  const { menu, trail, pointed } = state;
  const isPointed = entry.id === pointed;
  const choice = entry.type === 'list' ? entry.choices[entry.value] : undefined;
  const description = choice?.description ?? entry.description;

  function point() {
    if (isPointed || !isCursorStop(entry)) return;
    onPointer();
    input({ type: 'point', path: [...trail, entry.id] });
  }

  function work(wanted: MenuInput) {
    if (!isCursorStop(entry)) return;
    point();
    input(wanted);
  }

  const semantics = entry.type !== 'header' && {
    role: entry.type === 'checkbox' ? 'menuitemcheckbox' : 'menuitem',
    'aria-checked': entry.type === 'checkbox' ? entry.value : undefined,
    'aria-haspopup': entry.type === 'submenu' || entry.opensMenu,
    'aria-disabled': entry.state !== undefined,
    'aria-current': isPointed,
    onMouseMove: point,
    onClick: () => (entry.type === 'text' ? point() : work({ type: 'choose' })),
  };

  return (
    <div
      className="menu-row"
      data-type={entry.type}
      data-state={entry.state}
      data-centred={entry.type === 'header' && entry.isCentred}
      {...semantics}
    >
      {(entry.icon || (hasIcons && entry.type !== 'header')) && (
        <span className="menu-icon">{entry.icon && <Icon {...entry.icon} />}</span>
      )}
      <div className="menu-content">
        <div className="menu-line">
          <span className="words">
            <Words menu={menu}>{entry.label}</Words>
            {description && (
              <small>
                <Words menu={menu}>{description}</Words>
              </small>
            )}
          </span>
          {entry.aside && <span className="menu-aside">{entry.aside}</span>}
          <RowEnd entry={entry} work={work} />
        </div>
        {entry.type === 'range' && <Slider entry={entry} work={work} />}
        {entry.type === 'text' && <TextBox entry={entry} work={work} />}
        {entry.progress && <Bar {...entry.progress} />}
      </div>
    </div>
  );
}

function limitHeight(list: HTMLElement, visibleRows = Infinity): void {
  const firstHidden = list.children[visibleRows];
  const isCut = firstHidden instanceof HTMLElement;
  list.style.maxHeight = isCut ? `${firstHidden.offsetTop + list.clientTop}px` : '';
}

/** Not `scrollIntoView`, which would also scroll the dashboard round its preview. */
function reveal(list: HTMLElement): void {
  const row = list.querySelector<HTMLElement>('[aria-current="true"]');
  if (!row) return;
  // The cursor never reaches headers and read-only rows at either end.
  const stops = list.querySelectorAll('[aria-current]:not([data-state="readOnly"])');
  if (row === stops[stops.length - 1]) list.scrollTop = list.scrollHeight;
  if (row === stops[0]) list.scrollTop = 0;
  const least = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(least, list.scrollTop));
}

export function Rows({ working }: { working: Working }) {
  const { state } = working;
  const list = useRef<HTMLDivElement>(null);
  const revealed = useRef<string>(undefined);
  const rows = rowsOf(state);
  const hasIcons = rows.some(({ icon, type }) => icon && type !== 'header');
  const placeOf = (id = '') => pathKey([...state.trail, id, state.search]);

  useLayoutEffect(() => {
    if (!list.current) return;
    limitHeight(list.current, state.menu.visibleRows);
    if (revealed.current !== placeOf(state.pointed)) reveal(list.current);
    revealed.current = placeOf(state.pointed);
  });

  return (
    <div ref={list} className="menu-rows" role="menu" aria-label={state.menu.title}>
      {rows.map((entry) => (
        <Row
          key={pathKey([...state.trail, entry.id])}
          entry={entry}
          working={working}
          hasIcons={hasIcons}
          // Rows must not slide away under the mouse.
          onPointer={() => {
            revealed.current = placeOf(entry.id);
          }}
        />
      ))}
      {rows.length === 0 && (
        <Empty icon={state.search ? 'magnifying-glass' : 'inbox'}>{t('screen.nothingFound')}</Empty>
      )}
    </div>
  );
}
