import { Badge } from '../../ui/badge';

/** Part of the collection of a kind of which the game uses one document, the one with this key. */
export function usesOne(usedKey: string) {
  const column = {
    header: 'Use',
    from: 'medium',
    width: 96,
    cell: (_data: unknown, key: string) =>
      key === usedKey ? <Badge tone="success">In use</Badge> : <Badge>Spare</Badge>,
  } as const;
  const keyHelp = `Players get the one with the key “${usedKey}”.`;
  return { usedKey, keyHelp, columns: [column] };
}
