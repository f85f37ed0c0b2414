import { spawnCountSchema } from '@hotdrop/core/protocol';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import * as z from 'zod';
import { formatCount, formatSome } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs } from '../api/client';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { newCommandId, reasonSchema } from '../players/command-dialog';
import type { Character } from '../players/player';
import { trackProposal } from '../review/proposal-toast';
import { Confirmation } from './confirmation';
import { describeGift, describeTotal, type Spawn, spawnHref } from './spawn';
import { AudienceFields, GiftFields, useLikelyServer } from './spawn-fields';

const formSchema = reasonSchema
  .extend({
    serverId: z.string().min(1, 'Choose a server'),
    to: z.enum(['selection', 'everyone', 'job']),
    job: z.string(),
    includesOffline: z.boolean(),
    type: z.enum(['pack', 'case', 'roll']),
    key: z.string().min(1, 'Choose one'),
    count: spawnCountSchema,
  })
  .refine(({ to, job }) => to !== 'job' || job !== '', { path: ['job'], error: 'Choose a job' });

function planOf({
  serverId,
  to,
  job,
  includesOffline,
  type,
  key,
  count,
}: z.output<typeof formSchema>) {
  const audience: Spawn['audience'] =
    to === 'job' ? { type: to, job, includesOffline } : { type: to };
  return {
    serverId,
    audience,
    gift: type === 'roll' ? { type, key, count: 1 as const } : { type, key, count },
  };
}

type SummaryProps = {
  plan: ReturnType<typeof planOf>;
  preview: Outputs['spawns']['preview'];
  onConfirm(): Promise<unknown>;
  onClose(): void;
};

function Summary({ plan: { serverId, gift }, preview, ...dialog }: SummaryProps) {
  const { label, servings, someNames, offline } = preview;
  const players = preview.characterIds.length;
  return (
    <Confirmation
      {...dialog}
      title={`Spawn for ${formatCount(players, 'player')}?`}
      verb="Spawn"
      serverId={serverId}
      facts={[
        ['Each gets', describeGift({ gift, label })],
        ['In total', describeTotal({ gift, servings, players })],
      ]}
    >
      <p className="wrap-anywhere text-muted">
        For {formatSome(someNames, someNames.length, players)}.
      </p>
      {offline > 0 && (
        <Notice tone="info">
          {formatCount(offline, 'player is', 'players are')} offline. Theirs waits for them, and can
          be cancelled until then.
        </Notice>
      )}
    </Confirmation>
  );
}

type SpawnDialogProps = {
  /** All of one server. Without them, the dialog asks for a job or everyone online. */
  characters?: Character[];
  onClose(): void;
};

export function SpawnDialog({ characters = [], onClose }: SpawnDialogProps) {
  // One id for the dialog, so that trying again after a lost answer cannot make a second spawn.
  const [id] = useState(newCommandId);
  const [confirmation, openConfirmation] = useDialog();
  const router = useRouter();
  const likelyServer = useLikelyServer();
  const [first, second] = characters;
  const recipients = second ? formatCount(characters.length, 'player') : first?.name;

  async function review(values: z.output<typeof formSchema>) {
    const plan = planOf(values);
    const selected = first && characters.map(({ characterId }) => characterId);
    const preview = await api.spawns.preview.query({ ...plan, characterIds: selected });
    const { characterIds, servings } = preview;

    async function spawn() {
      const { proposal } = await api.spawns.create.mutate({
        ...plan,
        id,
        characterIds,
        servings,
        reason: values.reason,
      });
      if (!proposal) return router.push(spawnHref({ id }));
      trackProposal(proposal);
      onClose();
    }
    openConfirmation((back) => (
      <Summary plan={plan} preview={preview} onConfirm={spawn} onClose={back} />
    ));
  }

  return (
    <FormDialog
      title={recipients ? `Spawn for ${recipients}` : 'New spawn'}
      schema={formSchema}
      defaults={{
        serverId: first?.serverId ?? likelyServer,
        to: first ? 'selection' : 'everyone',
        job: '',
        includesOffline: false,
        type: 'pack',
        key: '',
        count: 1,
        reason: '',
      }}
      actions={<SubmitButton>Review</SubmitButton>}
      onSubmit={review}
      onClose={onClose}
    >
      {!first && <AudienceFields />}
      <GiftFields />
      <TextField name="reason" label="Reason" help="Kept in the ledger and the audit log." />
      {confirmation}
    </FormDialog>
  );
}
