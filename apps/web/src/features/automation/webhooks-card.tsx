import { WEBHOOK_TOPICS, type WebhookTopic } from '@hotdrop/core/automation';
import { useQuery } from '@tanstack/react-query';
import { Pencil, Plus, Power, Send, Trash2, WebhookIcon } from 'lucide-react';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { ActionsMenu, MenuItem } from '../../ui/menu';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { api, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { RemoveWebhookDialog, type Webhook, WebhookDialog } from './webhook-dialogs';

function WebhookRow({ webhook }: { webhook: Webhook }) {
  const { id, name, topics, largeGrantValue, offReason } = webhook;
  const [dialog, openDialog] = useDialog();
  const show = (Dialog: typeof RemoveWebhookDialog) =>
    openDialog((onClose) => <Dialog webhook={webhook} onClose={onClose} />);
  const test = useAction(() => api.automation.testWebhook.mutate({ id }));
  const flip = useAction(() => api.automation.switchWebhook.mutate({ id, isOn: !!offReason }));
  const describe = (topic: WebhookTopic) =>
    topic === 'grants'
      ? `Grants from ${formatNumber(largeGrantValue)}`
      : WEBHOOK_TOPICS[topic].label;

  return (
    <li className="grid grid-cols-1 gap-1 py-3 pr-2 pl-4">
      <div className="flex items-center gap-2">
        <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2.5 gap-y-1">
          <span className="wrap-anywhere font-medium">{name}</span>
          <StateBadge label={offReason ? 'Off' : 'On'} tone={offReason ? 'warning' : 'success'} />
        </div>
        <Button
          size="small"
          icon={Send}
          forbidden={offReason ? 'Turn it on first.' : undefined}
          {...test}
        >
          Send a test
        </Button>
        <ActionsMenu label={`Actions for ${name}`}>
          <MenuItem icon={Pencil} onSelect={() => show(WebhookDialog)}>
            Edit
          </MenuItem>
          <MenuItem icon={Power} onSelect={flip.onClick}>
            {offReason ? 'Turn on' : 'Turn off'}
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => show(RemoveWebhookDialog)}>
            Remove
          </MenuItem>
        </ActionsMenu>
      </div>
      <p className="text-muted">{topics.map(describe).join(' · ')}</p>
      {offReason && <Notice tone="warning">{offReason}</Notice>}
      {dialog}
    </li>
  );
}

export function WebhooksCard() {
  const query = useQuery(trpc.automation.webhooks.queryOptions());
  const [dialog, openDialog] = useDialog();
  const add = () => openDialog((close) => <WebhookDialog onClose={close} />);
  return (
    <Card
      title="Discord webhooks"
      action={
        <Button icon={Plus} onClick={add}>
          New webhook
        </Button>
      }
    >
      <Loaded query={query}>
        {(webhooks) =>
          webhooks.length === 0 ? (
            <EmptyState icon={WebhookIcon} title="No webhooks yet">
              Hear of releases, large grants and alerts in a channel. Nobody is ever pinged.
            </EmptyState>
          ) : (
            <LongList rows={webhooks}>
              {(webhook) => <WebhookRow key={webhook.id} webhook={webhook} />}
            </LongList>
          )
        }
      </Loaded>
      {dialog}
    </Card>
  );
}
