import { Badge } from '../../ui/badge';

export function FileMark() {
  return <Badge tone="warning">Needs a file</Badge>;
}
