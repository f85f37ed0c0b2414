'use client';

import { playerInventoryId } from '@hotdrop/core/inventory';
import { useQuery } from '@tanstack/react-query';
import { Backpack, Dices, Minus, Plus } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { Avatar } from '../../ui/avatar';
import { Button } from '../../ui/button';
import { Code } from '../../ui/code';
import { Card, Page, PageBody } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { Activity } from '../inspection/activity';
import type { Inspection } from '../inspection/inspection';
import { Inspector } from '../inspection/inspector';
import { InventoryButtons } from '../inspection/inventory-buttons';
import { HistoryLink } from '../recovery/history-link';
import { RewardsCard } from '../rewards/rewards-card';
import { ServerName } from '../servers/server-name';
import { useForbiddenOn } from '../session/member';
import { SpawnButton } from '../spawning/spawn-button';
import { GiveDialog, RollLootDialog, TakeDialog } from './command-dialogs';
import { type Player, playerHref } from './player';
import { PresenceBadge } from './presence-badge';
import { ProfileCard } from './profile-card';

function PlayerDetails({ player, inspection }: { player: Player; inspection: Inspection }) {
  const { character } = player;
  const { serverId, inventoryId, tree, rootIds } = inspection;
  const pockets = tree.inventories.find(({ id }) => id === inventoryId);
  const cannotGive = useForbiddenOn({ serverId }, 'players.give');
  const cannotTake = useForbiddenOn({ serverId }, 'players.take');
  const [dialog, openDialog] = useDialog();
  const open = (Dialog: typeof GiveDialog) => () =>
    openDialog((onClose) => <Dialog player={player} onClose={onClose} />);

  return (
    <Page
      title={character.name}
      leading={<Avatar name={character.name} large />}
      description={
        <div className="flex flex-wrap items-center gap-x-2">
          <PresenceBadge character={character} />
          <ServerName name={character.serverName} simulated={character.simulated} />
          <Code>{character.characterId}</Code>
        </div>
      }
      actions={
        <>
          <HistoryLink serverId={serverId} inventoryId={inventoryId} />
          <SpawnButton characters={[character]}>Spawn</SpawnButton>
          <Button icon={Dices} forbidden={cannotGive} onClick={open(RollLootDialog)}>
            Roll loot
          </Button>
          <Button icon={Minus} forbidden={cannotTake} onClick={open(TakeDialog)}>
            Take
          </Button>
          {pockets ? (
            <InventoryButtons inspection={inspection} inventory={pockets} />
          ) : (
            <Button variant="primary" icon={Plus} forbidden={cannotGive} onClick={open(GiveDialog)}>
              Give
            </Button>
          )}
        </>
      }
    >
      <PageBody>
        <ProfileCard player={player} />
        <RewardsCard
          title="Waiting rewards"
          filter={{ serverId, characterId: character.characterId }}
        />
        {pockets ? (
          <Inspector inspection={inspection} rootIds={rootIds} />
        ) : (
          <Card>
            <EmptyState icon={Backpack} title="The server has not reported an inventory yet" />
          </Card>
        )}
        <Activity holder={{ serverId, inventoryId }} />
      </PageBody>
      {dialog}
    </Page>
  );
}

export function PlayerPage() {
  const parameters = useSearchParams();
  const ref = {
    serverId: parameters.get('server') ?? '',
    characterId: parameters.get('character') ?? '',
  };
  const pockets = { serverId: ref.serverId, inventoryId: playerInventoryId(ref.characterId) };
  const query = useQuery(trpc.players.get.queryOptions(ref));
  const inspecting = useQuery(trpc.inventories.get.queryOptions(pockets));
  return (
    <Loaded query={query}>
      {(player) => (
        <Loaded query={inspecting}>
          {(inspection) => (
            <PlayerDetails key={playerHref(ref)} player={player} inspection={inspection} />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
