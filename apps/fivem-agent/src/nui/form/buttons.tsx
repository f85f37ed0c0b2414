import type { Form, FormButton } from '@hotdrop/core/forms';
import { type CSSProperties, useMemo } from 'react';
import { t } from '../game';
import { moveWithArrows } from '../parts/arrows';
import { Icon } from '../parts/icon';

const LIGHT_GROUND = 150;

/** Painted once to learn how light it is, since CSS has so many ways to write a colour. */
function paint(color: string | undefined): CSSProperties | undefined {
  const context = color && document.createElement('canvas').getContext('2d');
  if (!context) return undefined;
  context.fillStyle = 'transparent';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
  if (alpha === 0) return undefined;
  const isLight = 0.299 * red + 0.587 * green + 0.114 * blue > LIGHT_GROUND;
  const ink = isLight ? 'black' : 'white';
  return { backgroundColor: color, color: alpha < 128 ? 'var(--ink)' : ink };
}

type SubmitProps = { button: FormButton; isFirst: boolean; onClick(): void };

function Submit({ button: { text, icon, color }, isFirst, onClick }: SubmitProps) {
  const style = useMemo(() => paint(color), [color]);
  return (
    <button type="button" className="action" data-first={isFirst} style={style} onClick={onClick}>
      {icon && <Icon name={icon} />}
      {text}
    </button>
  );
}

type Props = { form: Form; onSubmit(button: number): void; onCancel(): void };

export function Buttons({ form, onSubmit, onCancel }: Props) {
  return (
    <div className="form-buttons" role="toolbar" onKeyDown={moveWithArrows}>
      {form.buttons.map((button, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a button is known by its place
        <Submit key={index} button={button} isFirst={index === 0} onClick={() => onSubmit(index)} />
      ))}
      {form.hasCancel && (
        <button type="button" className="action quiet" onClick={onCancel}>
          {t('form.cancel')}
        </button>
      )}
    </div>
  );
}
