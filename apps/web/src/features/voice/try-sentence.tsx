'use client';

import {
  explainMiss,
  MAX_SENTENCE_LENGTH,
  requestOf,
  type Understood,
  type VoiceTier,
} from '@hotdrop/core/voice';
import { Fragment, useState } from 'react';
import { Code } from '../../ui/code';
import { Field } from '../../ui/field';
import { formatList, formatPercent } from '../../ui/format';
import { Input } from '../../ui/inputs';
import { Notice } from '../../ui/notice';
import { Loaded } from '../../ui/states';
import { type Understanding, useUnderstanding } from './use-understanding';

const TIERS: Record<VoiceTier, string> = {
  1: '1, exact',
  2: '2, a pattern',
  3: '3, by word overlap',
  4: '4, by sound',
};

function refusalOf({ match, entries: [entry], label }: Understood): string | undefined {
  if (!entry) return `${label} understands it, but refuses: it does not take that item.`;
  if (requestOf(entry, match.values, () => undefined)) return undefined;
  return `${entry.label} understands it, but refuses: the count must be from 1 to ${entry.maxCount}.`;
}

function Match({ understood }: { understood: Understood }) {
  const { match, entries } = understood;
  const [first, ...others] = entries.map(({ label }) => label);
  const refusal = refusalOf(understood);
  const rest = others.length > 0 ? ` If its conditions fail, ${formatList(others)} may.` : '';
  const facts = [
    ['Phrase', match.phrase],
    ['Tier', TIERS[match.tier]],
    ['Score', formatPercent(match.score)],
  ];
  return (
    <>
      <Notice tone={refusal ? 'warning' : 'success'}>
        {refusal ?? `${first} answers.${rest}`}
      </Notice>
      <dl className="wrap-anywhere grid grid-cols-[auto_minmax(0,1fr)] gap-x-6 gap-y-2 px-1">
        {facts.map(([name, value]) => (
          <Fragment key={name}>
            <dt className="text-muted">{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
        {Object.entries(match.values).map(([name, value]) => (
          <Fragment key={name}>
            <dt>
              <Code>{`{${name}}`}</Code>
            </dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}

function Outcome({
  sentence,
  understand,
  entries,
  catalogue,
}: Understanding & { sentence: string }) {
  if (sentence.trim() === '') return null;
  const understood = understand(sentence);
  if (understood) return <Match understood={understood} />;
  return (
    <Notice tone="warning">Nothing matches. {explainMiss(sentence, entries, catalogue)}</Notice>
  );
}

export function TrySentence() {
  const [sentence, setSentence] = useState('');
  const understanding = useUnderstanding();
  return (
    <div className="grid grid-cols-1 gap-4 p-5">
      <Field
        label="Sentence"
        help="Tried on the form as it stands, saved or not. Nothing runs, and no condition is checked."
      >
        {(control) => (
          <Input
            {...control}
            value={sentence}
            maxLength={MAX_SENTENCE_LENGTH}
            placeholder="give me two waters"
            onChange={({ target }) => setSentence(target.value)}
            // Enter would save the document.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        )}
      </Field>
      <section aria-label="Result" className="grid grid-cols-1 gap-4">
        <Loaded query={understanding}>{(data) => <Outcome {...data} sentence={sentence} />}</Loaded>
      </section>
    </div>
  );
}
