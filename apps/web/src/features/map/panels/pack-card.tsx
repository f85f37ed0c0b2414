import { Trash2 } from 'lucide-react';
import { Button } from '../../../ui/button';
import { formatCount, formatNumber } from '../../../ui/format';
import { Link } from '../../../ui/leave-guard';
import { TimeAgo } from '../../../ui/time';
import { api } from '../../api/client';
import { playerHref } from '../../players/player';
import { ServerCommandDialog } from '../../players/server-command-dialog';
import { useForbiddenOn } from '../../session/member';
import { describeBucket } from '../../spawning/place-pack-dialog';
import { TeleportMenu } from '../../world/game-menus';
import type { Thing } from '../things';
import { useWorkspace } from '../workspace';
import { Card } from './card';
import { LayerIcon } from './layer-icon';

export function PackCard({ thing }: { thing: Extract<Thing, { kind: 'pack' }> }) {
  const { serverId, serverName, title, pack } = thing;
  const { characterId, placedBy, servings, position, bucket } = pack;
  const { openDialog } = useWorkspace();

  const remove = () =>
    openDialog((onClose) => (
      <ServerCommandDialog
        title={`Remove “${title}”?`}
        verb="Remove"
        danger
        subject={serverName}
        send={(request) => api.map.removePack.mutate({ ...request, serverId, packId: pack.id })}
        onClose={onClose}
      >
        <p>
          It goes from {serverName} with its {formatCount(servings, 'serving')}. Nobody gets them
          back.
        </p>
      </ServerCommandDialog>
    ));

  const placer = characterId ? (
    <Link href={playerHref({ serverId, characterId })} className="underline underline-offset-2">
      {placedBy}
    </Link>
  ) : (
    `${placedBy} (staff)`
  );

  return (
    <Card
      icon={<LayerIcon layer="pack" />}
      title={title}
      place={position}
      facts={[
        ['Item', pack.item],
        ['Servings left', formatNumber(servings)],
        ['Server', serverName],
        ['Routing bucket', bucket !== 0 && describeBucket(bucket)],
        ['Placed by', placer],
        ['Placed', <TimeAgo key="at" at={pack.placedAt} />],
      ]}
    >
      <TeleportMenu position={position} />
      <Button
        size="small"
        icon={Trash2}
        forbidden={useForbiddenOn({ serverId }, 'players.take')}
        onClick={remove}
      >
        Remove
      </Button>
    </Card>
  );
}
