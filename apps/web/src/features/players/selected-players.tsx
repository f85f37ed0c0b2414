import { X } from 'lucide-react';
import { Button, IconButton } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import type { Paged } from '../../ui/use-paged';
import { useAction } from '../api/use-action';
import { SpawnButton } from '../spawning/spawn-button';
import type { Character } from './player';

type SelectedPlayersProps = {
  selected: Character[];
  list: Paged<Character>;
  onChange(selected: Character[]): void;
};

export function SelectedPlayers({ selected, list, onChange }: SelectedPlayersProps) {
  const selectAll = useAction(() => list.loadAll().then(onChange));
  return (
    <div className="ml-auto flex flex-wrap items-center gap-2">
      <span className="text-muted tabular-nums">{formatNumber(selected.length)} selected</span>
      {selected.length < list.total && (
        <Button variant="ghost" {...selectAll}>
          Select all {formatNumber(list.total)}
        </Button>
      )}
      <SpawnButton variant="primary" characters={selected}>
        Spawn
      </SpawnButton>
      <IconButton icon={X} label="Clear selection" onClick={() => onChange([])} />
    </div>
  );
}
