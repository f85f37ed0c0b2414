import { jsonSchema } from '@hotdrop/core/content';
import { useFormContext, useWatch } from 'react-hook-form';
import * as z from 'zod';
import { Field, FieldRow } from '../../../ui/field';
import { formatCount } from '../../../ui/format';
import { type Choice, Select } from '../../../ui/inputs';
import { api, type Inputs } from '../../api/client';
import { messageOf } from '../../api/errors';
import { describeField, pathLabel } from '../../forms/describe-field';
import { ListField, NumberField, SelectField, SwitchField, TextField } from '../../forms/fields';
import { FormDialog } from '../../forms/form-dialog';
import { PublishImpact } from '../../recovery/publish-impact';
import type { BulkField, Collection } from '../collection';
import { type ActionProps, announce, nameOf, versionsOf } from './action';
import { DraftOrPublish, PUBLISH } from './draft-or-publish';

const path = z.string().transform((dotted) => dotted.split('.'));

const schema = z.discriminatedUnion('operation', [
  z.object({
    operation: z.literal('set'),
    path,
    value: z
      .unknown()
      .refine((value) => value !== undefined, 'Enter a value')
      .pipe(jsonSchema),
  }),
  z.object({ operation: z.literal('multiply'), path, factor: z.number('Enter a number') }),
  z.object({ operation: z.literal('clear'), path }),
]);

const VALUE_FIELDS = { number: NumberField, text: TextField, list: ListField, flag: SwitchField };

const SET: Choice = { value: 'set', label: 'Set to' };
const MULTIPLY: Choice = { value: 'multiply', label: 'Multiply by' };
const CLEAR: Choice = { value: 'clear', label: 'Clear' };

function startingEdit(field: BulkField | undefined) {
  return { path: field?.path, operation: 'set', value: field?.type === 'flag' ? false : undefined };
}

function EditFields({ collection: { kind, bulkFields = [] } }: { collection: Collection }) {
  const { reset } = useFormContext();
  const [chosen, operation]: string[] = useWatch({ name: ['path', 'operation'] });
  const fieldAt = (wanted?: string) => bulkFields.find((each) => each.path === wanted);
  const field = fieldAt(chosen);
  if (!field) return null;

  const ValueField = VALUE_FIELDS[field.type];
  const { description } = describeField(kind.schema, field.path.split('.'));
  const choices = bulkFields.map((each) => ({
    value: each.path,
    label: pathLabel(kind.schema, each.path.split('.')),
  }));
  return (
    <>
      <FieldRow>
        <Field label="Field">
          {(control) => (
            <Select
              {...control}
              choices={choices}
              value={field.path}
              onChange={(next) => reset(startingEdit(fieldAt(next)))}
            />
          )}
        </Field>
        <SelectField
          name="operation"
          label="Change"
          choices={field.type === 'number' ? [SET, MULTIPLY, CLEAR] : [SET, CLEAR]}
        />
      </FieldRow>
      {operation === 'set' && (
        <ValueField key={field.path} name="value" label="Value" help={description} />
      )}
      {operation === 'multiply' && (
        <NumberField name="factor" label="Factor" help="0.5 halves, 2 doubles." />
      )}
      {operation === 'clear' && <p className="text-muted">The field goes back to its default.</p>}
    </>
  );
}

function EditImpact({ documents }: Pick<ActionProps, 'documents'>) {
  const edit = schema.safeParse(useWatch()).data;
  return edit && <PublishImpact drafts={versionsOf(documents)} edits={[edit]} />;
}

export function BulkEditDialog(props: ActionProps) {
  const { collection, documents, onDone, onClose } = props;

  async function apply(
    edit: Inputs['content']['bulkEdit']['edits'][number],
    intent: string | undefined,
  ) {
    const request = {
      documents: versionsOf(documents),
      edits: [edit],
      publish: intent === PUBLISH,
    };
    const { changed, ...published } = await api.content.bulkEdit.mutate(request).catch((error) => {
      // The server names a document's fields, which this form does not have.
      throw new Error(messageOf(error));
    });
    announce(published, `${formatCount(changed, 'draft')} saved`);
    onDone();
  }

  return (
    <FormDialog
      title={`Edit ${nameOf(props)}`}
      subtitle="The change is made to all of them, or to none."
      schema={schema}
      defaults={startingEdit(collection.bulkFields?.[0])}
      actions={<DraftOrPublish verb="Save" />}
      onSubmit={apply}
      onClose={onClose}
    >
      <EditFields collection={collection} />
      <EditImpact documents={documents} />
    </FormDialog>
  );
}
