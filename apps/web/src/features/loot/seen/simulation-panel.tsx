'use client';

import { expectationOf } from '@hotdrop/core/loot';
import { FlaskConical, Play } from 'lucide-react';
import { Progress } from 'radix-ui';
import { useState } from 'react';
import { Button } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { formatNumber } from '../../../ui/format';
import { Input } from '../../../ui/inputs';
import { Notice } from '../../../ui/notice';
import { EmptyState } from '../../../ui/states';
import { keepEnterFromSaving } from '../../forms/form';
import { NoOdds } from '../no-odds';
import { formatFigure } from '../odds/format';
import { useDraft } from '../use-draft';
import { SeenAgainstExpected } from './seen-against-expected';
import type { SimulationReport, SimulationRequest } from './simulate';
import { useSimulation } from './use-simulation';

const OPENS = 1_000_000;

function Result({ odds, seed, opens, seen, pityOpens }: SimulationRequest & SimulationReport) {
  const { picks, pity } = expectationOf(odds);
  const counts = odds.outcomes.map(({ entry, tier }, index) => {
    return { entry, tier, expected: (picks[index] ?? 0) * opens, seen: seen[index] ?? 0 };
  });
  return (
    <>
      <p role="status">
        {formatNumber(opens)} opens with seed {seed}.
        {odds.pity &&
          ` Pity stepped in for ${formatNumber(pityOpens)}, against ${formatFigure(pity * opens)} expected.`}
      </p>
      <SeenAgainstExpected counts={counts} rarities={odds.rarities} />
    </>
  );
}

export function SimulationPanel() {
  const draft = useDraft();
  const { progress, result, hasFailed, start, cancel } = useSimulation();
  const [seed, setSeed] = useState('1');
  const seedError = /^\d{1,9}$/.test(seed) ? undefined : 'Enter a whole number of up to 9 digits';
  const odds = draft.problem ? undefined : draft.odds;

  return (
    <div className="grid grid-cols-1 gap-4 p-5">
      <NoOdds draft={draft} />
      <div className="flex flex-wrap items-start gap-x-3">
        <div className="w-36">
          <Field label="Seed" error={seedError}>
            {(control) => (
              <Input
                {...control}
                inputMode="numeric"
                value={seed}
                onChange={({ target }) => setSeed(target.value.trim())}
                onKeyDown={keepEnterFromSaving}
              />
            )}
          </Field>
        </div>
        <div className="mt-6.5 flex flex-1 items-center gap-3">
          {progress === undefined ? (
            <Button
              icon={Play}
              disabled={!odds || Boolean(seedError)}
              onClick={() => odds && start({ odds, seed: Number(seed), opens: OPENS })}
            >
              Simulate
            </Button>
          ) : (
            <>
              <Button onClick={cancel}>Cancel</Button>
              <Progress.Root
                aria-label="Simulating"
                value={progress * 100}
                className="h-1.5 w-full max-w-64 overflow-hidden rounded-full bg-subtle"
              >
                <Progress.Indicator
                  className="h-full bg-accent"
                  style={{ width: `${progress * 100}%` }}
                />
              </Progress.Root>
            </>
          )}
        </div>
      </div>
      {hasFailed && (
        <Notice tone="danger">The simulation stopped. Reload the page and try again.</Notice>
      )}
      {result ? (
        <Result {...result} />
      ) : (
        <EmptyState icon={FlaskConical} title="A million opens by one character">
          It rolls what is in the form, saved or not, with pity. The same seed gives the same drops.
        </EmptyState>
      )}
    </div>
  );
}
