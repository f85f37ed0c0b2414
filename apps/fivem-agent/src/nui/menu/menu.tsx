import { entryAt, isCursorStop, type MenuView, pointedRow, rowsOf } from '@hotdrop/core/menus';
import { useRef } from 'react';
import { post, t } from '../game';
import type { LayerProps } from '../layers/layer';
import { Icon } from '../parts/icon';
import { IconButton } from './controls';
import { colorsOf, placeOf, Words } from './looks';
import { Panel } from './panel';
import { Rows } from './rows';
import { SEARCH_KEY, useKeys } from './use-keys';
import { useRunner, type Working } from './use-runner';

function Heading({ working: { state, input } }: { working: Working }) {
  const { menu, trail, pointed } = state;
  const isMouse = menu.input === 'mouse';
  const title = entryAt(menu, trail)?.label ?? menu.title;
  const above = trail.length > 0 ? (entryAt(menu, trail.slice(0, -1))?.label ?? menu.title) : '';
  const stops = rowsOf(state).filter(isCursorStop);
  const place = stops.findIndex(({ id }) => id === pointed) + 1;
  return (
    <header>
      {(trail.length > 0 || menu.hasParent) && (
        <IconButton
          icon="arrow-left"
          label={t('menu.back')}
          onClick={() => input({ type: 'back' })}
        />
      )}
      <div className="words">
        {above && (
          <small>
            <Words menu={menu}>{above}</Words>
          </small>
        )}
        <h2>
          <Words menu={menu}>{title}</Words>
        </h2>
      </div>
      {!isMouse && place > 0 && (
        <span className="menu-place">{t('menu.place', { place, count: stops.length })}</span>
      )}
      {isMouse && menu.canClose && (
        <IconButton
          icon="xmark"
          label={t('screen.close')}
          onClick={() => void post('escape', {})}
        />
      )}
    </header>
  );
}

function SearchBox({ working: { state, input } }: { working: Working }) {
  return (
    <label className="menu-box">
      <Icon name="magnifying-glass" />
      <input
        type="search"
        tabIndex={-1}
        aria-label={t('screen.search')}
        placeholder={t('screen.search')}
        spellCheck={false}
        value={state.search}
        onChange={({ target }) => input({ type: 'search', text: target.value })}
      />
      {state.menu.input === 'keyboard' && <kbd>{SEARCH_KEY}</kbd>}
    </label>
  );
}

function KeyHints({ working: { state } }: { working: Working }) {
  const { menu, trail } = state;
  const hasParent = trail.length > 0 || menu.hasParent;
  return (
    <footer>
      <span className="hint">
        <kbd>{t('keys.choose')}</kbd> {t('menu.choose')}
      </span>
      {(hasParent || menu.canClose) && (
        <span className="hint">
          <kbd>{t('keys.back')}</kbd> {hasParent ? t('menu.back') : t('screen.close')}
        </span>
      )}
    </footer>
  );
}

function Notice({ text, tone }: NonNullable<MenuView['notice']>) {
  return (
    <p role="status" className="notice" data-tone={tone}>
      <Icon name={tone === 'error' ? 'circle-xmark' : 'circle-check'} />
      {text}
    </p>
  );
}

function Opening({ view, act }: LayerProps<'menu'>) {
  const root = useRef<HTMLElement>(null);
  const working = useRunner({ view, act });
  const { menu } = working.state;
  const pointed = pointedRow(working.state);
  useKeys(root, working, Boolean(view.isCovered || menu.isDisabled));
  return (
    <>
      <section ref={root} className="menu" aria-label={menu.title}>
        {menu.banner && <h1>{menu.banner}</h1>}
        <Heading working={working} />
        {menu.hasSearch && <SearchBox working={working} />}
        <Rows working={working} />
        {view.notice && <Notice {...view.notice} />}
        {menu.input === 'keyboard' && <KeyHints working={working} />}
      </section>
      {pointed && <Panel menu={menu} entry={pointed} />}
    </>
  );
}

export function MenuLayer({ view, act }: LayerProps<'menu'>) {
  const { menu, opening, isCovered } = view;
  const { corner, style } = placeOf(menu);
  // The game may pass on a mouse that it does not show. A preview has no opening, and a real one.
  const ignoresMouse = menu.isDisabled || (menu.input === 'keyboard' && opening !== undefined);
  return (
    <div
      className="menu-anchor"
      data-corner={corner}
      data-disabled={menu.isDisabled}
      data-covered={isCovered}
      style={{ ...colorsOf(menu), ...style, pointerEvents: ignoresMouse ? 'none' : undefined }}
    >
      <Opening key={opening} view={view} act={act} />
    </div>
  );
}
