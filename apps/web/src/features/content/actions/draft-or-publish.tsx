import { SubmitButton } from '../../forms/form';
import { usePublishVerb } from '../../review/proposal';
import { useForbidden } from '../../session/member';

/** The `intent` of a submit that also publishes. */
export const PUBLISH = 'publish';

/** Enter in a field uses the first button, so it never publishes. */
export function DraftOrPublish({ verb, danger }: { verb: string; danger?: boolean }) {
  return (
    <>
      <SubmitButton variant="secondary">{verb} as draft</SubmitButton>
      <SubmitButton
        variant={danger ? 'danger' : 'primary'}
        value={PUBLISH}
        forbidden={useForbidden('content.publish')}
      >
        {verb} and {usePublishVerb()}
      </SubmitButton>
    </>
  );
}
