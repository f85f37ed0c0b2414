'use client';

import { type BackupSchedule, backupScheduleSchema } from '@hotdrop/core/backups';
import { useQuery } from '@tanstack/react-query';
import { toast } from 'sonner';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatBytes, formatCount } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Card, Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { SettingRow } from '../../ui/setting-row';
import { Loaded } from '../../ui/states';
import { formatMoment, TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { NumberField, SwitchField, TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import { TEAM_PAGES } from '../shell/destinations';

type Overview = Outputs['backups']['get'];

const REASONS: Record<Overview['files'][number]['reason'], string> = {
  scheduled: 'Scheduled',
  manual: 'By hand',
  migration: 'Before an update',
  replaced: 'Before a restore',
};

function ScheduleDialog({ schedule, onClose }: { schedule: BackupSchedule; onClose(): void }) {
  return (
    <FormDialog
      title="Scheduled backups"
      schema={backupScheduleSchema}
      defaults={schedule}
      actions={<SubmitButton>Save</SubmitButton>}
      onSubmit={(chosen) => api.backups.setSchedule.mutate(chosen).then(onClose)}
      onClose={onClose}
    >
      <SwitchField name="isOn" label="Make backups on a schedule" />
      <NumberField name="everyHours" label="Hours between two" />
      <NumberField name="keep" label="How many to keep" help="Only scheduled ones are deleted." />
      <TextField
        name="folder"
        label="Folder"
        help="On the dashboard's machine, best on another disk. Leave it empty for the data folder."
        mono
      />
    </FormDialog>
  );
}

function HeldNotice({ count }: { count: number }) {
  const [dialog, openDialog] = useDialog();
  const commands = formatCount(count, 'command');
  const button = (action: string, onConfirm: () => Promise<unknown>) => {
    const confirm = () =>
      openDialog((onClose) => (
        <ConfirmDialog
          title={`${action}?`}
          subtitle="First mark as checked, on the overview, any that you want to leave out."
          action={action}
          onConfirm={onConfirm}
          onClose={onClose}
        />
      ));
    return <Button onClick={confirm}>{action}</Button>;
  };
  return (
    <Notice
      tone="warning"
      action={
        <>
          {button('Drop them', () => api.backups.cancelHeld.mutate())}
          {button('Send them', () => api.backups.sendHeld.mutate())}
          {dialog}
        </>
      }
    >
      The restored backup had {commands} waiting that never ran. Staff may have cancelled some
      since.
    </Notice>
  );
}

function Backups({ schedule, folder, files, unreadable, failure, held }: Overview) {
  const [dialog, openDialog] = useDialog();
  const edit = () =>
    openDialog((onClose) => <ScheduleDialog schedule={schedule} onClose={onClose} />);
  const make = useAction(async () => toast(`Made ${(await api.backups.make.mutate()).name}`));
  const rhythm = `Every ${formatCount(schedule.everyHours, 'hour')}, keeping ${schedule.keep}`;
  return (
    <>
      {failure && (
        <Notice tone="danger">
          A backup failed <TimeAgo at={failure.at} />. {failure.message}
        </Notice>
      )}
      {held > 0 && <HeldNotice count={held} />}
      <Card title="Schedule">
        <ul>
          <SettingRow title={schedule.isOn ? rhythm : 'Off'} detail={`In ${folder}`}>
            <Button onClick={edit}>Edit</Button>
          </SettingRow>
        </ul>
      </Card>
      <Card title="Backups" action={<Button {...make}>Back up now</Button>}>
        {files.length === 0 && (
          <p className="p-6 text-center text-muted">{unreadable ?? 'There is no backup yet.'}</p>
        )}
        <ul className="divide-y">
          {files.map(({ name, at, reason, bytes }) => (
            <SettingRow
              key={name}
              title={formatMoment(at)}
              badge={<Badge>{REASONS[reason]}</Badge>}
              detail={`${name} · ${formatBytes(bytes)}`}
            />
          ))}
        </ul>
      </Card>
      <p className="text-muted">
        To go back to one, stop Hotdrop and run <code>hotdrop restore FILE</code>. Players' items
        are in each game server's own db folder, which needs a backup too.
      </p>
      {dialog}
    </>
  );
}

export function BackupsPage() {
  const query = useQuery(trpc.backups.get.queryOptions());
  return (
    <Page title="Backups" description="Copies of the dashboard's database, uploads included.">
      <PageTabs pages={TEAM_PAGES} current="/team/backups" />
      <PageBody>
        <Loaded query={query}>{(overview) => <Backups {...overview} />}</Loaded>
      </PageBody>
    </Page>
  );
}
