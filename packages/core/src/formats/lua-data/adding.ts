import type { JsonObject } from '../../content/json';
import type { Kind } from '../../content/kind';
import { describeProblems } from '../../content/validate';
import { type Draft, documentOf } from '../definitions/document';
import { type Field, Unreadable } from './field';

const PROBLEMS_SHOWN = 3;

/** Adds the document that a definition comes to. One that is not valid is `Unreadable`. */
export function addDocument<Data extends JsonObject>(
  { report, line }: Field,
  kind: Kind<Data>,
  draft: Omit<Draft<Data>, 'line'>,
): void {
  report.expanded(JSON.stringify(draft.data).length, line);
  const document = documentOf(kind, { ...draft, line });
  if (!document.ok) {
    const problems = describeProblems(document.problems.slice(0, PROBLEMS_SHOWN));
    throw new Unreadable(`Hotdrop cannot hold it (${problems})`, line);
  }
  report.add(document.data);
}
