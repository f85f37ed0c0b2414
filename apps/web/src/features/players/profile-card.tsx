import { GROUP_TYPES, type Group, type GroupType } from '@hotdrop/core/characters';
import { Button } from '../../ui/button';
import { capitalise, formatNumber } from '../../ui/format';
import { Card, Fact, Facts } from '../../ui/page';
import { useDialog } from '../../ui/use-dialog';
import { useForbiddenOn } from '../session/member';
import type { Player } from './player';
import { accountLabel, describeGroup } from './profile';
import { SetGroupDialog, SetMoneyDialog } from './profile-dialogs';

function whyKeptElsewhere({ framework }: Player): string | undefined {
  if (framework?.id === 'standalone') return undefined;
  return `On this server, jobs, gangs and money are set in ${framework?.label ?? 'its framework'}.`;
}

function Membership({ group }: { group: Group | null }) {
  if (!group) return <span className="font-normal text-muted">None</span>;
  return (
    <>
      {describeGroup(group)}
      <span className="block font-mono font-normal text-muted text-xs">
        {group.name} · {group.grade}
      </span>
    </>
  );
}

export function ProfileCard({ player }: { player: Player }) {
  const { character } = player;
  const { profile } = character;
  const forbidden = useForbiddenOn(character, 'players.edit') ?? whyKeptElsewhere(player);
  const [dialog, openDialog] = useDialog();

  const setGroup = (as: GroupType) =>
    openDialog((onClose) => <SetGroupDialog character={character} as={as} onClose={onClose} />);
  const setMoney = () =>
    openDialog((onClose) => <SetMoneyDialog character={character} onClose={onClose} />);

  return (
    <Card>
      <div className="p-4">
        {profile ? (
          <Facts>
            {GROUP_TYPES.map((as) => (
              <Fact key={as} label={capitalise(as)}>
                <Membership group={profile[as]} />
              </Fact>
            ))}
            {Object.entries(profile.money).map(([account, balance]) => (
              <Fact key={account} label={accountLabel(account)}>
                {formatNumber(balance)}
              </Fact>
            ))}
          </Facts>
        ) : (
          <p className="text-muted">The server has not reported a job or money yet.</p>
        )}
      </div>
      <div className="flex flex-wrap items-center gap-2 border-t bg-canvas/50 py-2 pr-2 pl-4">
        <p className="min-w-0 flex-1 basis-64 text-muted text-xs">
          {whyKeptElsewhere(player) ?? 'On this server, Hotdrop keeps jobs, gangs and money.'}
        </p>
        {GROUP_TYPES.map((as) => (
          <Button key={as} size="small" forbidden={forbidden} onClick={() => setGroup(as)}>
            Set {as}
          </Button>
        ))}
        <Button size="small" forbidden={forbidden} onClick={setMoney}>
          Set money
        </Button>
      </div>
      {dialog}
    </Card>
  );
}
