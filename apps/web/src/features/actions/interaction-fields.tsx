import {
  type Action,
  CODE_ACTIONS,
  type Condition,
  type Interaction,
  interactionReferences,
} from '@hotdrop/core/actions';
import { Notice } from '../../ui/notice';
import { PickerButton } from '../../ui/picker';
import { useDocuments } from '../content/document-field';
import { EntryList } from '../forms/entry-list';
import { SwitchField } from '../forms/fields';
import { FieldGroup, OptionalGroup } from '../forms/groups';
import type { BoundProps } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { useForbidden } from '../session/member';
import { ACTION_TYPES } from './action-types';
import { CONDITION_TYPES } from './condition-types';
import { type Namer, summariseAction, summariseCondition } from './summaries';
import { TypeFields } from './variants';

const ORDER =
  'Progress bars run first, then all costs and rewards together or not at all, then the rest in order.';

function useNamer(interaction: Partial<Interaction>): Namer {
  const find = useDocuments(interactionReferences([['', interaction]]));
  return (ref) => find(ref)?.title;
}

export function ConditionsField(props: BoundProps) {
  const list = useList<Condition>(props.name);
  const nameOf = useNamer({ conditions: list.entries });

  function describe(condition: Condition) {
    const { icon: Icon } = CONDITION_TYPES.of(condition.type);
    return { icon: <Icon />, summary: summariseCondition(condition, nameOf) };
  }

  return (
    <FieldGroup {...props}>
      <EntryList list={list} noun="Condition" describe={describe}>
        {(path, { type }) => (
          <>
            <TypeFields key={type} path={path} type={CONDITION_TYPES.of(type)} />
            {type !== 'cooldown' && <SwitchField name={`${path}.not`} />}
          </>
        )}
      </EntryList>
      <PickerButton
        size="small"
        className="justify-self-start"
        source={CONDITION_TYPES.menu()}
        onPick={(type) => list.add(CONDITION_TYPES.of(type).blank)}
      >
        Add condition
      </PickerButton>
    </FieldGroup>
  );
}

export function ActionsField(props: BoundProps) {
  const list = useList<Action>(props.name);
  const nameOf = useNamer({ actions: list.entries });
  const noCode = useForbidden('content.code');
  const whyForbidden = (type: Action['type']) => (CODE_ACTIONS.includes(type) ? noCode : undefined);

  function describe(action: Action) {
    const { icon: Icon } = ACTION_TYPES.of(action.type);
    return {
      icon: <Icon />,
      summary: summariseAction(action, nameOf),
      forbidden: whyForbidden(action.type),
    };
  }

  return (
    <FieldGroup help={ORDER} {...props}>
      <EntryList list={list} noun="Action" describe={describe}>
        {(path, { type }) => (
          <fieldset disabled={Boolean(whyForbidden(type))} className="grid grid-cols-1 gap-4">
            {whyForbidden(type) && <Notice>{whyForbidden(type)}</Notice>}
            <TypeFields key={type} path={path} type={ACTION_TYPES.of(type)} />
          </fieldset>
        )}
      </EntryList>
      <PickerButton
        size="small"
        className="justify-self-start"
        source={ACTION_TYPES.menu(whyForbidden)}
        onPick={(type) => list.add(ACTION_TYPES.of(type).blank)}
      >
        Add action
      </PickerButton>
    </FieldGroup>
  );
}

/** The conditions and actions of the object at `name`, or without it of the document itself. */
export function InteractionFields({ name }: { name?: string }) {
  const prefix = name ? `${name}.` : '';
  return (
    <>
      <ConditionsField name={`${prefix}conditions`} />
      <ActionsField name={`${prefix}actions`} />
    </>
  );
}

/** Behind a switch, for something that a document need not react to. */
export function OptionalInteraction({ name }: { name: string }) {
  return (
    <OptionalGroup name={name} blank={{ conditions: [], actions: [] }}>
      <InteractionFields name={name} />
    </OptionalGroup>
  );
}
