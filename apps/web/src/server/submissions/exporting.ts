import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitOf } from '@hotdrop/core/access';
import type { Json } from '@hotdrop/core/content';
import { BYTE_ORDER_MARK, csvLines } from '@hotdrop/core/formats';
import { answerText, type KeptAnswer, submissionFilterSchema } from '@hotdrop/core/forms';
import type { Queries, SubmissionRow, SubmissionScope } from '@hotdrop/db';
import { filterIn, sendExport } from '../http/exporting';
import type { Call } from '../http/routes';
import type { Services } from '../services';

const ROWS_AT_ONCE = 200;

const FIXED_COLUMNS: Record<string, (row: SubmissionRow) => string> = {
  Time: ({ at }) => new Date(at).toISOString(),
  Server: ({ serverName }) => serverName,
  'Character id': ({ characterId }) => characterId,
  Character: ({ characterName }) => characterName,
  Form: ({ formLabel }) => formLabel,
  Button: ({ button }) => button,
};

/** A question that was reworded gets another column, so that each answer is under its own. */
const questionOf = ({ name, label }: KeptAnswer) => `${label} (${name})`;

async function* pagesOf({ submissions }: Queries, scope: SubmissionScope, before: number) {
  let rows = await submissions.olderThan(before, scope, ROWS_AT_ONCE);
  while (rows.length > 0) {
    yield rows;
    await nextTurn();
    rows = await submissions.olderThan(rows.at(-1)?.id ?? 0, scope, ROWS_AT_ONCE);
  }
}

function cellsOf(row: SubmissionRow, questions: string[]): Json[] {
  const answers = new Map(
    row.answers.map((each) => [
      questionOf(each),
      typeof each.value === 'number' ? each.value : answerText(each),
    ]),
  );
  const fixed = Object.values(FIXED_COLUMNS).map((cellOf) => cellOf(row));
  return [...fixed, ...questions.map((question) => answers.get(question) ?? null)];
}

/** Reads twice, since the headings come first. What arrives meanwhile is left out of both. */
async function* chunksOf(db: Queries, scope: SubmissionScope) {
  const [newest] = await db.submissions.olderThan(Number.MAX_SAFE_INTEGER, scope, 1);
  const end = (newest?.id ?? 0) + 1;
  const asked = new Set<string>();
  for await (const rows of pagesOf(db, scope, end)) {
    for (const answer of rows.flatMap(({ answers }) => answers)) asked.add(questionOf(answer));
  }
  const questions = [...asked];
  yield BYTE_ORDER_MARK + csvLines([[...Object.keys(FIXED_COLUMNS), ...questions]]);
  for await (const rows of pagesOf(db, scope, end)) {
    yield csvLines(rows.map((row) => cellsOf(row, questions)));
  }
}

/** Answers `/api/submissions.csv?<filter>`, newest first. */
export async function sendSubmissions(services: Services, call: Call): Promise<void> {
  const filter = filterIn(call, submissionFilterSchema.strict());
  await sendExport(services, call, {
    name: 'submissions',
    extension: 'csv',
    type: 'text/csv',
    audited: { action: 'submission.export', after: filter },
    chunks: (actor) =>
      chunksOf(services.db, { ...filter, servers: limitOf(actor, 'submissions.view').servers }),
  });
}
