import fc from 'fast-check';
import { expect, test } from 'vitest';
import { themeSchema } from './kind';
import { themeVariables } from './variables';

function brightness(css) {
  const linear = css
    .match(/\d+/g)
    .slice(0, 3)
    .map((part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4));
  return 0.05 + 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

const contrast = (a, b) => Math.max(brightness(a) / brightness(b), brightness(b) / brightness(a));

test('text can be read in any theme', () => {
  const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(colour, colour, (accent, panel) => {
      const css = themeVariables(themeSchema.parse({ label: 'Any', accent, panel }));
      for (const name of ['ink', 'muted', 'accent-ink', 'success', 'warning', 'danger']) {
        expect(contrast(css[`--${name}`], css['--solid'])).toBeGreaterThan(4.49);
      }
      expect(contrast(css['--on-accent'], css['--accent'])).toBeGreaterThan(4.49);
    }),
  );
});
