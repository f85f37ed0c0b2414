import { type PastedPlace, PED_HEIGHT_ABOVE_GROUND } from '@hotdrop/core/world';
import { ArrowDownToLine, MapPin, Plus } from 'lucide-react';
import { Button } from '../../../ui/button';
import { useForbidden } from '../../session/member';
import { TeleportMenu } from '../../world/game-menus';
import { toCentimetres } from '../geometry';
import { type Unnamed, useWorkspace } from '../workspace';
import { Card } from './card';

const ZONE_RADIUS = 10;

/** Lets something be placed at exact coordinates, and without a pointer. */
export function PinCard({ pin }: { pin: PastedPlace }) {
  const { add, cannotEdit, setAddress, setPackSpot } = useWorkspace();
  const { heading: given, ...position } = pin;
  const { x, y, z } = position;
  const heading = (given ?? 0) % 360;

  const choices: Array<Unnamed & { label: string }> = [
    { label: 'NPC here', kind: 'npc', geometry: { position, heading } },
    { label: 'Point here', kind: 'point', geometry: { position } },
    {
      label: 'Zone here',
      kind: 'zone',
      geometry: { shape: { type: 'sphere', centre: { x, y }, radius: ZONE_RADIUS } },
    },
  ];

  return (
    <Card
      icon={<MapPin />}
      title="Pin"
      place={position}
      facts={[['Heading', given !== undefined && `${given}°`]]}
      note={
        z !== undefined &&
        `Z is taken as the ground. A position copied from a player is ${PED_HEIGHT_ABOVE_GROUND} m above it.`
      }
    >
      {choices.map(({ label, kind, geometry }) => (
        <Button
          key={kind}
          size="small"
          icon={Plus}
          forbidden={cannotEdit(kind)}
          onClick={() => add(kind, geometry)}
        >
          {label}
        </Button>
      ))}
      <Button
        size="small"
        icon={Plus}
        forbidden={useForbidden('players.give')}
        onClick={() => setPackSpot(pin)}
      >
        Pack here
      </Button>
      {z !== undefined && (
        <Button
          size="small"
          icon={ArrowDownToLine}
          onClick={() =>
            setAddress({ pin: { ...pin, z: toCentimetres(z - PED_HEIGHT_ABOVE_GROUND) } })
          }
        >
          Lower {PED_HEIGHT_ABOVE_GROUND} m
        </Button>
      )}
      <TeleportMenu position={position} heading={heading} />
    </Card>
  );
}
