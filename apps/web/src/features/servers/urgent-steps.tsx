import { Badge } from '../../ui/badge';
import { formatCount } from '../../ui/format';
import type { Server } from './server';

const urgentCount = ({ setup }: Server) => setup?.stepCounts.urgent ?? 0;

export function UrgentBadge({ server }: { server: Server }) {
  const count = urgentCount(server);
  return count > 0 ? <Badge tone="danger">{formatCount(count, 'urgent step')}</Badge> : null;
}
