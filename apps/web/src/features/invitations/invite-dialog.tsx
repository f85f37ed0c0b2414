import { invitationSchema, MAX_INVITATION_HOURS } from '@hotdrop/core/access';
import { useState } from 'react';
import * as z from 'zod';
import { CodeBlock } from '../../ui/code';
import { DoneFooter, Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { formatMoment } from '../../ui/time';
import { api, type Outputs } from '../api/client';
import { choicesOf, SelectField, TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { RoleField } from '../team/role-field';

type Created = Outputs['invitations']['create'];

const schema = invitationSchema.extend({ hours: z.string().transform(Number) });

const LIFETIMES = choicesOf({
  1: '1 hour',
  24: '1 day',
  168: '7 days',
  [MAX_INVITATION_HOURS]: '30 days',
});

const isThisMachine = (url: URL) => ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);

function LinkDialog({ created, onClose }: { created: Created; onClose(): void }) {
  const link = new URL(`/join#${created.token}`, created.publicUrl ?? location.origin);
  return (
    <Modal onClose={onClose}>
      <ModalHeader
        title="Send them this link"
        subtitle={`It works once, until ${formatMoment(created.expiresAt)}.`}
      />
      <ModalBody>
        <CodeBlock title="Invitation link">{link.href}</CodeBlock>
        <p className="text-muted">
          Whoever has it can join, so send it privately. It is not shown again.
        </p>
        {isThisMachine(link) && (
          <Notice tone="warning">
            {link.hostname} works on this computer only. In its place, put the address at which they
            reach the dashboard.
          </Notice>
        )}
      </ModalBody>
      <DoneFooter onClose={onClose} />
    </Modal>
  );
}

export function InviteDialog({ onClose }: { onClose(): void }) {
  const [created, setCreated] = useState<Created>();
  if (created) return <LinkDialog created={created} onClose={onClose} />;
  return (
    <FormDialog
      title="Invite someone"
      subtitle="They get a link, and choose how they sign in."
      schema={schema}
      defaults={{ note: '', role: 'viewer', hours: '168' }}
      actions={<SubmitButton>Create link</SubmitButton>}
      onSubmit={(invitation) => api.invitations.create.mutate(invitation).then(setCreated)}
      onClose={onClose}
    >
      <TextField name="note" label="For" help="A reminder for the team. Optional." autoFocus />
      <RoleField />
      <SelectField name="hours" label="Expires after" choices={LIFETIMES} />
    </FormDialog>
  );
}
