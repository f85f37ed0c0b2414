import {
  WEBHOOK_TOPIC_NAMES,
  WEBHOOK_TOPICS,
  type WebhookSettings,
  type WebhookTopic,
  webhookSchema,
} from '@hotdrop/core/automation';
import { Checkbox } from '../../ui/inputs';
import { api, type Outputs } from '../api/client';
import { NumberField, TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import { useField, useHasError } from '../forms/use-field';
import { useWhyForbidden } from '../session/member';

export type Webhook = Outputs['automation']['webhooks'][number];

function TopicFields() {
  const whyForbidden = useWhyForbidden();
  const { value: topics = [], set, text } = useField<WebhookTopic[]>({ name: 'topics' });
  const showsValue = useHasError('largeGrantValue') || topics.includes('grants');
  return (
    <>
      <fieldset className="grid gap-2">
        <legend className="mb-2 font-medium">Tell the channel about</legend>
        {WEBHOOK_TOPIC_NAMES.map((topic) => {
          const { label, permission } = WEBHOOK_TOPICS[topic];
          const isChosen = topics.includes(topic);
          const forbidden = whyForbidden('everywhere', permission);
          return (
            // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is an input
            <label key={topic} className="flex items-center gap-2.5">
              <Checkbox
                checked={isChosen}
                disabled={Boolean(forbidden) && !isChosen}
                onChange={(isOn) =>
                  set(isOn ? [...topics, topic] : topics.filter((each) => each !== topic))
                }
              />
              {label}
              {forbidden && <span className="text-muted text-xs">{forbidden}</span>}
            </label>
          );
        })}
        {text.error && (
          <p role="alert" className="text-danger text-xs">
            {text.error}
          </p>
        )}
      </fieldset>
      {showsValue && (
        <NumberField
          name="largeGrantValue"
          label="A grant is large from"
          help="Its value over all who get it. Money counts 1 for 1."
        />
      )}
    </>
  );
}

export function WebhookDialog({ webhook, onClose }: { webhook?: Webhook; onClose(): void }) {
  const whyForbidden = useWhyForbidden();
  const topics = WEBHOOK_TOPIC_NAMES.filter(
    (topic) => !whyForbidden('everywhere', WEBHOOK_TOPICS[topic].permission),
  );

  async function save(settings: WebhookSettings) {
    if (webhook) await api.automation.updateWebhook.mutate({ ...settings, id: webhook.id });
    else await api.automation.addWebhook.mutate(settings);
    onClose();
  }

  return (
    <FormDialog
      title={webhook ? `Edit ${webhook.name}` : 'Add a Discord webhook'}
      subtitle="Everyone in the channel will see names of staff, players and content."
      schema={webhookSchema}
      defaults={{ name: '', url: '', topics, largeGrantValue: 10_000, ...webhook }}
      actions={<SubmitButton>{webhook ? 'Save' : 'Add webhook'}</SubmitButton>}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField name="name" label="Name" placeholder="#staff-log" autoFocus />
      <TextField
        name="url"
        label="Webhook URL"
        mono
        autoComplete="off"
        help={
          webhook
            ? 'It is a secret, so it is not shown again. Leave this empty to keep it.'
            : 'In Discord: Edit Channel, Integrations, Webhooks, Copy Webhook URL.'
        }
      />
      <TopicFields />
    </FormDialog>
  );
}

export function RemoveWebhookDialog({ webhook, onClose }: { webhook: Webhook; onClose(): void }) {
  return (
    <ConfirmDialog
      title={`Remove ${webhook.name}?`}
      action="Remove webhook"
      onConfirm={() => api.automation.removeWebhook.mutate({ id: webhook.id })}
      onClose={onClose}
    >
      <p className="text-muted">
        What has not been sent yet is dropped. Its address works until you delete it in Discord.
      </p>
    </ConfirmDialog>
  );
}
