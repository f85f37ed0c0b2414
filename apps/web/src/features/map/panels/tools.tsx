import {
  Circle,
  type LucideIcon,
  MapPin,
  Package,
  Pentagon,
  PersonStanding,
  Redo2,
  Square,
  Undo2,
} from 'lucide-react';
import { Button, IconButton } from '../../../ui/button';
import { inSentence } from '../../../ui/format';
import { useForbidden } from '../../session/member';
import { FromGameMenu } from '../../world/game-menus';
import type { Tool } from '../editing/sketch';
import { useMapKeys } from '../use-map-keys';
import { useWorkspace } from '../workspace';

const TOOLS: Array<{ tool: Tool; verb: string; label: string; icon: LucideIcon }> = [
  { tool: 'npc', verb: 'Place an', label: 'NPC', icon: PersonStanding },
  { tool: 'point', verb: 'Place a', label: 'Point', icon: MapPin },
  { tool: 'sphere', verb: 'Draw a', label: 'Sphere', icon: Circle },
  { tool: 'box', verb: 'Draw a', label: 'Box', icon: Square },
  { tool: 'polygon', verb: 'Draw a', label: 'Polygon', icon: Pentagon },
  { tool: 'pack', verb: 'Place a', label: 'Pack', icon: Package },
];

export function Tools() {
  const { tool: active, setTool, select, edits, cannotEdit, dropPin } = useWorkspace();
  const { undo, redo } = edits;
  const cannotGive = useForbidden('players.give');

  useMapKeys({
    Escape: () => (active ? setTool(undefined) : select(undefined)),
    // While something is being drawn, undo takes back its last click.
    ...(!active && { 'Ctrl+z': undo, 'Ctrl+Shift+z': redo, 'Ctrl+y': redo }),
  });

  function toggle(tool: Tool) {
    setTool(tool === active ? undefined : tool);
    select(undefined);
  }

  return (
    <div className="@container flex items-center gap-1 border-b px-3 py-2">
      {TOOLS.map(({ tool, verb, label, icon }) => (
        <Button
          key={tool}
          icon={icon}
          variant={tool === active ? 'primary' : 'ghost'}
          aria-label={`${verb} ${inSentence(label)}`}
          aria-pressed={tool === active}
          forbidden={
            tool === 'pack'
              ? cannotGive
              : cannotEdit(tool === 'npc' || tool === 'point' ? tool : 'zone')
          }
          className="px-2"
          onClick={() => toggle(tool)}
        >
          <span className="@max-2xl:hidden">{label}</span>
        </Button>
      ))}
      <span className="mx-1 h-5 border-l" />
      <FromGameMenu
        isCompact
        onPick={({ position, heading }) => dropPin({ ...position, heading })}
      />
      <span role="status" className="ml-auto truncate px-1 text-muted text-xs">
        {edits.isSaving && 'Saving…'}
      </span>
      <IconButton icon={Undo2} label="Undo" disabled={!edits.canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!edits.canRedo} onClick={redo} />
    </div>
  );
}
