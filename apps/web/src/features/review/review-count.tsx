import { Badge } from '../../ui/badge';
import { formatNumber } from '../../ui/format';
import { useCurrentProposals } from './proposal';

/** How many proposals wait for approval or have stopped unexpectedly. */
export function ReviewCount() {
  const { waiting = [], stopped = [] } = useCurrentProposals().data ?? {};
  const count = waiting.length + stopped.length;
  if (count === 0) return null;
  return (
    <span title="To review" className="relative flex">
      <Badge tone="warning">
        {formatNumber(count)}
        <span className="sr-only"> to review</span>
      </Badge>
    </span>
  );
}
