import { type ReviewRules, reviewRulesSchema } from '@hotdrop/core/review';
import { useWatch } from 'react-hook-form';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { formatNumber } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Card, Fact, Facts } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs } from '../api/client';
import { NumberField, SwitchField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { useForbidden } from '../session/member';
import { useReviewRules } from './proposal';

type Described = Outputs['reviews']['rules'];
type Subject = keyof Described['approvers'];

function LoneApprover({ subject, approvers }: Pick<Described, 'approvers'> & { subject: Subject }) {
  const [only, another] = approvers[subject];
  if (another) return null;
  return (
    <Notice tone="warning">
      {only
        ? `Only ${only} may approve ${subject}, so nobody could approve theirs.`
        : `Nobody may approve ${subject}.`}{' '}
      Give another member a role that may.
    </Notice>
  );
}

function RuleFields({ approvers }: Pick<Described, 'approvers'>) {
  const [releases, grants] = useWatch({ name: ['releases', 'grants'] });
  return (
    <>
      <SwitchField name="releases" />
      {releases && <LoneApprover subject="releases" approvers={approvers} />}
      <SwitchField name="grants" />
      {grants && <LoneApprover subject="grants" approvers={approvers} />}
      <FieldRow>
        <NumberField name="grantLimit" />
        <NumberField name="dailyLimit" />
      </FieldRow>
      <NumberField name="defaultValue" />
    </>
  );
}

function RulesDialog({ rules, approvers, onClose }: Described & { onClose(): void }) {
  return (
    <FormDialog
      title="Rules for review"
      subtitle="What already waits for approval goes on waiting."
      schema={reviewRulesSchema}
      defaults={rules}
      actions={<SubmitButton>Save</SubmitButton>}
      onSubmit={(changed) => api.reviews.changeRules.mutate(changed).then(onClose)}
      onClose={onClose}
    >
      <RuleFields approvers={approvers} />
    </FormDialog>
  );
}

function RuleFacts({ releases, grants, grantLimit, dailyLimit, defaultValue }: ReviewRules) {
  return (
    <Facts>
      <Fact label="Releases">{releases ? 'Need approval' : 'No approval'}</Fact>
      <Fact label="Grants">
        {grants ? `Approval above ${formatNumber(grantLimit)}` : 'No approval'}
      </Fact>
      {grants && <Fact label="Limit for 24 hours">{formatNumber(dailyLimit)}</Fact>}
      {grants && <Fact label="Item without a value">Counts as {formatNumber(defaultValue)}</Fact>}
    </Facts>
  );
}

export function RulesCard() {
  const query = useReviewRules();
  const forbidden = useForbidden('settings.manage');
  const [dialog, openDialog] = useDialog();
  const { data } = query;
  return (
    <Card
      title="Rules"
      action={
        <Button
          forbidden={forbidden}
          disabled={!data}
          onClick={() => data && openDialog((close) => <RulesDialog {...data} onClose={close} />)}
        >
          Change the rules
        </Button>
      }
    >
      <Loaded query={query}>
        {({ rules, approvers }) => (
          <div className="grid gap-3 p-4">
            <RuleFacts {...rules} />
            {rules.releases && <LoneApprover subject="releases" approvers={approvers} />}
            {rules.grants && <LoneApprover subject="grants" approvers={approvers} />}
          </div>
        )}
      </Loaded>
      {dialog}
    </Card>
  );
}
