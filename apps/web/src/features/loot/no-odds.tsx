import { Notice } from '../../ui/notice';
import { LoadingState } from '../../ui/states';
import type { Draft } from './use-draft';

/** Says why the form gives no odds, or none that can be saved. */
export function NoOdds({ draft: { odds, problem, isLoading, errors } }: { draft: Draft }) {
  if (problem) return <Notice tone="danger">{problem}</Notice>;
  if (odds) return null;
  if (isLoading) return <LoadingState />;
  return Object.keys(errors).length > 0 ? (
    <Notice tone="warning">The odds come back once the marked fields are corrected.</Notice>
  ) : (
    <Notice>The odds show once the entries and rarities are filled in.</Notice>
  );
}
