'use client';

import type { TeamRole } from '@hotdrop/core/access';
import { useQuery } from '@tanstack/react-query';
import { Copy, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ComponentType } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount, formatSome } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { ActionsMenu, MenuItem } from '../../ui/menu';
import { Card, Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { useForbidden, useMember } from '../session/member';
import { TEAM_PAGES } from '../shell/destinations';
import {
  CopyRoleDialog,
  DeleteRoleDialog,
  EditRoleDialog,
  NewRoleDialog,
  type RoleDialogProps,
} from './role-dialogs';
import { whyOutranked } from './role-field';
import { RoleTable } from './role-table';

function RoleRow({ role }: { role: TeamRole }) {
  const { data: team } = useQuery(trpc.team.list.queryOptions());
  const holders = team?.filter((each) => each.role === role.id).map(({ name }) => name);
  const isBuiltIn = role.version === undefined;
  const outranked = whyOutranked(useMember(), role);
  const cannotManage = useForbidden('team.manage');
  const cannotEdit = cannotManage ?? (isBuiltIn ? 'It is built in. Change a copy.' : outranked);
  const inUse = holders?.length ? `It is the role of ${formatSome(holders, 2)}.` : undefined;
  const [dialog, openDialog] = useDialog();
  const show = (Dialog: ComponentType<RoleDialogProps>) => () =>
    openDialog((onClose) => <Dialog role={role} onClose={onClose} />);

  return (
    <li className="flex min-h-14 items-center gap-2.5 py-2 pr-2 pl-4">
      <div className="min-w-0 flex-1">
        <div className="flex items-center gap-2">
          <span className="truncate font-medium">{role.name}</span>
          {isBuiltIn && <Badge>Built in</Badge>}
        </div>
        <p className="wrap-anywhere text-muted text-xs">{role.description}</p>
      </div>
      {holders && (
        <span className="shrink-0 text-muted">{formatCount(holders.length, 'member')}</span>
      )}
      <ActionsMenu label={`Actions for ${role.name}`}>
        <MenuItem icon={Pencil} forbidden={cannotEdit} onSelect={show(EditRoleDialog)}>
          Edit
        </MenuItem>
        <MenuItem icon={Copy} forbidden={cannotManage} onSelect={show(CopyRoleDialog)}>
          Copy
        </MenuItem>
        <MenuItem
          icon={Trash2}
          danger
          forbidden={cannotEdit ?? inUse}
          onSelect={show(DeleteRoleDialog)}
        >
          Delete
        </MenuItem>
      </ActionsMenu>
      {dialog}
    </li>
  );
}

export function RolesPage() {
  const query = useQuery(trpc.team.roles.queryOptions());
  const forbidden = useForbidden('team.manage');
  const [dialog, openDialog] = useDialog();
  return (
    <Page
      title="Roles"
      description="What members may do, to which kinds of content, and on which servers."
      actions={
        <Button
          variant="primary"
          icon={Plus}
          forbidden={forbidden}
          onClick={() => openDialog((onClose) => <NewRoleDialog onClose={onClose} />)}
        >
          New role
        </Button>
      }
    >
      <PageTabs pages={TEAM_PAGES} current="/team/roles" />
      <PageBody>
        <Loaded query={query}>
          {(roles) => (
            <>
              <Card>
                <LongList rows={roles}>{(role) => <RoleRow key={role.id} role={role} />}</LongList>
              </Card>
              <Card title="What each role may do">
                <RoleTable roles={roles} />
              </Card>
            </>
          )}
        </Loaded>
      </PageBody>
      {dialog}
    </Page>
  );
}
