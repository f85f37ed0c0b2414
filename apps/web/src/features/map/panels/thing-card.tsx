import type { Shape } from '@hotdrop/core/world';
import { Eye, Pencil, Trash2 } from 'lucide-react';
import { Button, buttonClass } from '../../../ui/button';
import { Link } from '../../../ui/leave-guard';
import { TimeAgo } from '../../../ui/time';
import { useDialog } from '../../../ui/use-dialog';
import { api } from '../../api/client';
import { useEditorTarget } from '../../content/editor/use-editor-target';
import { StatusBadge } from '../../content/status-badge';
import { EventNotes } from '../../events/event-notes';
import { ConfirmDialog } from '../../forms/form-dialog';
import { playerHref } from '../../players/player';
import { useForbiddenOn } from '../../session/member';
import { TeleportMenu } from '../../world/game-menus';
import { describeShape } from '../../world/shapes';
import { anchorOf } from '../geometry';
import type { PlacedThing, Thing } from '../things';
import { useWorkspace } from '../workspace';
import { Card } from './card';
import { LayerIcon } from './layer-icon';
import { PackCard } from './pack-card';

function common({ kind, title, geometry }: Thing) {
  return { icon: <LayerIcon layer={kind} />, title, place: anchorOf(geometry) };
}

function describeHeight({ floor, ceiling }: Shape): string | undefined {
  if (floor === undefined) return ceiling === undefined ? undefined : `Below ${ceiling}`;
  return ceiling === undefined ? `Above ${floor}` : `${floor} to ${ceiling}`;
}

function PlacedCard({ thing }: { thing: PlacedThing }) {
  const cannotEdit = useWorkspace().cannotEdit(thing.kind);
  const editor = useEditorTarget();
  const { key, geometry, status, disabled } = thing;
  const shape = 'shape' in geometry ? geometry.shape : undefined;
  const heading = 'heading' in geometry ? geometry.heading : undefined;
  const place = anchorOf(geometry);
  const onGround = !shape && place.z === undefined ? 'On the ground' : undefined;
  const advice = shape?.type === 'polygon' ? 'Double-click a corner to remove it.' : undefined;

  return (
    <Card
      {...common(thing)}
      badge={<StatusBadge status={status} />}
      facts={[
        ['Shape', shape && describeShape(shape)],
        ['Height', shape ? describeHeight(shape) : onGround],
        ['Heading', heading !== undefined && `${heading}°`],
        ['Key', key],
        ['In the game', disabled && 'Disabled'],
      ]}
      note={cannotEdit ?? advice}
      notices={<EventNotes document={thing} />}
    >
      <Button
        size="small"
        variant="primary"
        icon={cannotEdit ? Eye : Pencil}
        onClick={() => editor.open({ key })}
      >
        {cannotEdit ? 'View' : 'Edit'}
      </Button>
      <TeleportMenu position={place} heading={heading} />
    </Card>
  );
}

function LocationCard({ thing }: { thing: Extract<Thing, { kind: 'gang' }> }) {
  const { serverId, serverName, location } = thing;
  const [dialog, openDialog] = useDialog();

  const remove = () =>
    openDialog((onClose) => (
      <ConfirmDialog
        title={`Remove “${thing.title}”?`}
        subtitle={`It goes from ${serverName} at once. The gang can place it again.`}
        action="Remove"
        onConfirm={() => api.map.removeGangLocation.mutate({ serverId, id: location.id })}
        onClose={onClose}
      />
    ));

  return (
    <Card
      {...common(thing)}
      facts={[
        ['Server', serverName],
        ['Placed by', location.placedBy],
        ['Placed', <TimeAgo key="at" at={location.placedAt} />],
      ]}
    >
      <TeleportMenu position={location.position} />
      <Button
        size="small"
        icon={Trash2}
        forbidden={useForbiddenOn({ serverId }, 'world.operate')}
        onClick={remove}
      >
        Remove
      </Button>
      {dialog}
    </Card>
  );
}

function PlayerCard({ thing }: { thing: Extract<Thing, { kind: 'player' }> }) {
  const { player } = thing;
  return (
    <Card
      {...common(thing)}
      facts={[
        ['Server', player.simulated ? `${player.serverName} (simulated)` : player.serverName],
        ['Routing bucket', player.bucket !== 0 && player.bucket],
      ]}
    >
      <Link href={playerHref(player)} className={buttonClass({ size: 'small' })}>
        Open their page
      </Link>
      <TeleportMenu position={player.position} />
    </Card>
  );
}

export function ThingCard({ thing }: { thing: Thing }) {
  if (thing.kind === 'gang') return <LocationCard thing={thing} />;
  if (thing.kind === 'pack') return <PackCard thing={thing} />;
  if (thing.kind === 'player') return <PlayerCard thing={thing} />;
  return <PlacedCard thing={thing} />;
}
