import { bucketField, EVERY_BUCKET, type PastedPlace } from '@hotdrop/core/world';
import { useState } from 'react';
import * as z from 'zod';
import { formatNumber } from '../../ui/format';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { NumberField, TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { formatPlace } from '../map/geometry';
import { newCommandId, reasonSchema } from '../players/command-dialog';
import { trackGrant } from '../players/command-toast';
import { Confirmation } from './confirmation';
import { KeyField, ServerField, useLikelyServer } from './spawn-fields';

const formSchema = reasonSchema.extend({
  serverId: z.string().min(1, 'Choose a server'),
  key: z.string().min(1, 'Choose one'),
  bucket: bucketField,
});

export const describeBucket = (bucket: number) => (bucket === EVERY_BUCKET ? 'All' : `${bucket}`);

type PlacePackDialogProps = {
  spot: PastedPlace;
  /** The one that the map shows, if it shows only one. */
  server: string | null;
  onClose(): void;
};

export function PlacePackDialog({ spot, server, onClose }: PlacePackDialogProps) {
  const { heading = 0, ...position } = spot;
  const [id] = useState(newCommandId);
  const [confirmation, openConfirmation] = useDialog();
  const likelyServer = useLikelyServer();
  const where = formatPlace(position) + (position.z === undefined ? ', on the ground' : '');

  async function review(values: z.output<typeof formSchema>) {
    const { serverId, key, bucket } = values;
    const { label, servings } = await api.spawns.previewPack.query({ serverId, key });

    async function place() {
      const request = { ...values, id, position, heading: heading % 360, servings };
      trackGrant(await api.map.placePack.mutate(request), where);
      onClose();
    }
    openConfirmation((back) => (
      <Confirmation
        title={`Place 1 × ${label}?`}
        verb="Place"
        serverId={serverId}
        facts={[
          ['Servings', formatNumber(servings)],
          ['Routing bucket', describeBucket(bucket)],
          ['Position', where],
        ]}
        onConfirm={place}
        onClose={back}
      />
    ));
  }

  return (
    <FormDialog
      title="Place a pack"
      subtitle={`At ${where}. Anyone there can take from it.`}
      schema={formSchema}
      defaults={{ serverId: server ?? likelyServer, key: '', bucket: 0, reason: '' }}
      actions={<SubmitButton>Review</SubmitButton>}
      onSubmit={review}
      onClose={onClose}
    >
      <ServerField />
      <KeyField type="pack" />
      <NumberField name="bucket" />
      <TextField name="reason" label="Reason" help="Kept in the audit log." />
      {confirmation}
    </FormDialog>
  );
}
