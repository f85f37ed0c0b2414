import type { Handling } from '@hotdrop/core/handling';
import { drivenWheels, FIGURES, figureText } from './figures';

export function Summary({ handling: { properties } }: { handling: Handling }) {
  const figures = [
    ...FIGURES.map((figure) => [figure.label, figureText(figure, properties)]),
    ['Driven wheels', drivenWheels(properties)],
  ];
  return (
    <section aria-label="Summary" className="rounded-lg border p-3">
      <dl className="grid grid-cols-2 gap-3 sm:grid-cols-5">
        {figures.map(([label, text]) => (
          <div key={label} className="min-w-0">
            <dt className="text-muted text-xs">{label}</dt>
            <dd className="truncate font-semibold tabular-nums">{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
