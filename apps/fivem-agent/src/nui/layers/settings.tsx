import type { ShowcaseMode } from '@hotdrop/core/packs';
import { t } from '../game';
import { Icon } from '../parts/icon';
import { Window } from '../screens/window';
import type { LayerProps } from './layer';

const MODES: Array<[mode: ShowcaseMode, icon: string]> = [
  ['basic', 'box'],
  ['static', 'box-open'],
  ['advanced', 'arrows-rotate'],
];

export function Settings({ view, act }: LayerProps<'settings'>) {
  return (
    <div className="personal-settings">
      <Window icon="gear" title={t('settings.title')} notice={undefined}>
        <fieldset>
          <legend>{t('settings.showcase')}</legend>
          {MODES.map(([showcase, icon]) => (
            <button
              key={showcase}
              type="button"
              aria-pressed={showcase === view.showcase}
              onClick={() => act({ showcase })}
            >
              <Icon name={icon} />
              <span>
                <b>{t(`settings.showcase.${showcase}`)}</b>
                <small>{t(`settings.showcase.${showcase}.help`)}</small>
              </span>
              {showcase === view.showcase && <Icon name="check" />}
            </button>
          ))}
        </fieldset>
      </Window>
    </div>
  );
}
