import type { WheelSlot } from '@hotdrop/core/menus';
import { t } from '../game';
import type { LayerProps } from '../layers/layer';
import { Icon } from '../parts/icon';
import { labelOffset, rimPath, sectorCount, sectorPath } from './geometry';
import { useWheel, type Wheel } from './use-wheel';
import { useWheelKeys } from './use-wheel-keys';

const labelOf = (slot: WheelSlot) => (slot.type === 'more' ? t('radial.more') : slot.label);

function Slot({ wheel, slot, index }: { wheel: Wheel; slot: WheelSlot; index: number }) {
  const count = sectorCount(wheel.slots.length);
  const isMore = slot.type === 'more';
  const leadsOn = isMore || slot.type === 'submenu';
  return (
    <button
      type="button"
      role="menuitem"
      className="radial-slot"
      aria-current={wheel.place.slot === index}
      aria-haspopup={leadsOn ? 'menu' : undefined}
      aria-disabled={!isMore && slot.state !== undefined}
      style={labelOffset(index, count)}
      onPointerMove={() => wheel.light(index)}
      onClick={() => wheel.pick(index, 'mouse')}
    >
      <svg className="radial-sector" viewBox="-50 -50 100 100" aria-hidden>
        <path className="radial-base" d={sectorPath(index, count)} />
        <path className="radial-light" d={sectorPath(index, count)} />
        {leadsOn && <path className="radial-rim" d={rimPath(index, count)} />}
      </svg>
      <span className="radial-icon">
        <Icon name={isMore ? 'ellipsis' : slot.icon?.name} />
      </span>
      <span className="radial-label">{labelOf(slot)}</span>
    </button>
  );
}

function Vacancies({ taken }: { taken: number }) {
  const count = sectorCount(taken);
  const paths = Array.from({ length: count - taken }, (_, at) => sectorPath(taken + at, count));
  return (
    <svg className="radial-vacancies" viewBox="-50 -50 100 100" aria-hidden>
      <path className="radial-base" d={paths.join(' ')} />
    </svg>
  );
}

function Hub({ wheel }: { wheel: Wheel }) {
  const { isAtStart, parent, place, pageCount } = wheel;
  const label = t(isAtStart ? 'screen.close' : 'radial.back');
  return (
    <button
      type="button"
      className="radial-hub"
      aria-label={label}
      onPointerMove={() => wheel.light(undefined)}
      onClick={wheel.back}
    >
      <Icon name={isAtStart ? 'xmark' : 'arrow-left'} />
      <span className="radial-label">{parent?.label ?? label}</span>
      {pageCount > 1 && <small>{t('radial.page', { page: place.page + 1, pageCount })}</small>}
    </button>
  );
}

export function Radial(props: LayerProps<'radial'>) {
  const wheel = useWheel(props);
  const { key, notice } = props.view;
  useWheelKeys(wheel, key);
  const { place, slots, parent } = wheel;

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Backspace does the same
    <div
      className="radial"
      onContextMenu={(event) => {
        event.preventDefault();
        wheel.back();
      }}
    >
      <div
        className="elsewhere"
        onPointerMove={() => wheel.light(undefined)}
        onPointerDown={({ button }) => button === 0 && wheel.close()}
      />
      <div
        key={`${place.path.length}/${place.page}`}
        className="radial-wheel"
        role="menu"
        aria-label={parent?.label ?? t('radial.name')}
      >
        <Vacancies taken={slots.length} />
        {slots.map((slot, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a slot is a place, whatever is in it
          <Slot key={index} wheel={wheel} slot={slot} index={index} />
        ))}
      </div>
      <Hub wheel={wheel} />
      {notice && (
        <p role="status" className="notice radial-notice" data-tone={notice.tone}>
          {notice.text}
        </p>
      )}
    </div>
  );
}
