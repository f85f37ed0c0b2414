import * as z from 'zod';
import { flag, number, shownAs } from '../content/fields';

const amount = () => number(0, 1e12);

export const reviewRulesSchema = z.object({
  releases: flag()
    .default(false)
    .meta(shownAs('Releases need approval', 'Publishing keeps the drafts and asks a colleague.')),
  grants: flag()
    .default(false)
    .meta(shownAs('Large grants need approval', 'Gives, money, spawns and placed packs.')),
  grantLimit: amount()
    .default(10_000)
    .meta(shownAs('Limit for one grant', 'Over all who get it. Money counts 1 for 1.')),
  dailyLimit: amount()
    .default(50_000)
    .meta(shownAs('Limit for 24 hours', 'What one member or key grants without approval.')),
  defaultValue: amount()
    .default(100)
    .meta(shownAs('An item without a value counts as', 'Set real values in the item editor.')),
});

export type ReviewRules = z.output<typeof reviewRulesSchema>;

/** Why a grant needs approval, if it does. `recent` is what its giver granted in 24 hours. */
export function whyHeld(rules: ReviewRules, value: number, recent: number): string | undefined {
  if (!rules.grants) return undefined;
  const format = (each: number) => each.toLocaleString('en', { maximumFractionDigits: 2 });
  if (value > rules.grantLimit) {
    return `It is worth ${format(value)}, above the limit of ${format(rules.grantLimit)}.`;
  }
  if (recent + value <= rules.dailyLimit) return undefined;
  const total = `${format(recent + value)} in 24 hours`;
  return `With earlier grants it makes ${total}, above the limit of ${format(rules.dailyLimit)}.`;
}
