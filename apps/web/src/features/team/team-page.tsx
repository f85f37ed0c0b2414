'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus, Trash2, UserCog } from 'lucide-react';
import { Avatar } from '../../ui/avatar';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { LongList } from '../../ui/lists';
import { ActionsMenu, MenuItem } from '../../ui/menu';
import { Card, Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { InvitationsCard } from '../invitations/invitations-card';
import { useForbidden, useMember } from '../session/member';
import { TEAM_PAGES } from '../shell/destinations';
import {
  AddMemberDialog,
  ChangeRoleDialog,
  RemoveMemberDialog,
  type TeamMember,
} from './member-dialogs';
import { useRoles, whyOutranked } from './role-field';

function MemberRow({ member }: { member: TeamMember }) {
  const me = useMember();
  const role = useRoles().find(({ id }) => id === member.role);
  const forbidden = useForbidden('team.manage') ?? (role && whyOutranked(me, role));
  const [dialog, openDialog] = useDialog();
  const show = (Dialog: typeof ChangeRoleDialog) =>
    openDialog((onClose) => <Dialog member={member} onClose={onClose} />);

  return (
    <li className="flex h-12 items-center gap-2.5 pr-2 pl-4">
      <Avatar name={member.name} />
      <span className="truncate font-medium">{member.name}</span>
      {me.id === member.id && <Badge>You</Badge>}
      <span className="@max-md:hidden text-muted text-xs">
        Added <TimeAgo at={member.createdAt} />
      </span>
      <span className="ml-auto truncate text-muted">{role?.name}</span>
      <ActionsMenu label={`Actions for ${member.name}`}>
        <MenuItem icon={UserCog} forbidden={forbidden} onSelect={() => show(ChangeRoleDialog)}>
          Change role
        </MenuItem>
        <MenuItem
          icon={Trash2}
          danger
          forbidden={forbidden}
          onSelect={() => show(RemoveMemberDialog)}
        >
          Remove
        </MenuItem>
      </ActionsMenu>
      {dialog}
    </li>
  );
}

export function TeamPage() {
  const query = useQuery(trpc.team.list.queryOptions());
  const forbidden = useForbidden('team.manage');
  const [dialog, openDialog] = useDialog();
  return (
    <Page
      title="Team"
      description="Who can sign in, and what they may do."
      actions={
        <Button
          variant="primary"
          icon={Plus}
          forbidden={forbidden}
          onClick={() => openDialog((onClose) => <AddMemberDialog onClose={onClose} />)}
        >
          Add member
        </Button>
      }
    >
      <PageTabs pages={TEAM_PAGES} current="/team" />
      <PageBody>
        <Card title="Members">
          <Loaded query={query}>
            {(members) => (
              <LongList rows={members}>
                {(member) => <MemberRow key={member.id} member={member} />}
              </LongList>
            )}
          </Loaded>
        </Card>
        <InvitationsCard />
      </PageBody>
      {dialog}
    </Page>
  );
}
