import {
  explainGap,
  type Gap,
  gapAt,
  gapForDocument,
  gapIn,
  limitOf,
  PERMISSION_RULES,
  type Permission,
  type Target,
} from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import { createContext, use } from 'react';
import type { Outputs } from '../api/client';
import { useServerNames } from './server-names';

export type Member = NonNullable<Outputs['session']['current']['member']>;

export const MemberContext = createContext<Member | null>(null);

export function useMember(): Member {
  const member = use(MemberContext);
  if (!member) throw new Error('useMember was called outside SessionGate');
  return member;
}

/** What a control acts on. A document's `versions` say what else it reaches. */
export type Scope = (Target & { versions?: Array<JsonObject | null> }) | 'everywhere';

/** Gives the controls inside it their scope, unless they name their own. */
export const ActingOn = createContext<Scope>({});

function gapFor(member: Member, scope: Scope, permission: Permission): Gap | undefined {
  if (scope === 'everywhere') return gapIn(member, permission, {});
  const { kind, versions = [] } = scope;
  return kind !== undefined && PERMISSION_RULES[permission].limits.includes('kinds')
    ? gapForDocument(member, permission, kind, ...versions)
    : gapAt(member, permission, scope);
}

/** Gives a function that says why the member may not do something, or undefined if they may. */
export function useWhyForbidden() {
  const member = useMember();
  const names = useServerNames(member.permissions.some((each) => limitOf(member, each).servers));
  return (scope: Scope, ...needed: Permission[]): string | undefined => {
    const gap = needed.map((permission) => gapFor(member, scope, permission)).find(Boolean);
    return gap && explainGap(gap, names.get(gap.serverId ?? ''));
  };
}

export function useForbiddenOn(scope: Scope, ...needed: Permission[]): string | undefined {
  return useWhyForbidden()(scope, ...needed);
}

/** Why the member may not do this here, or undefined if they may. */
export function useForbidden(...needed: Permission[]): string | undefined {
  return useForbiddenOn(use(ActingOn), ...needed);
}

type DocumentChange = {
  kind: string;
  before: JsonObject | null;
  after: JsonObject | null;
  changesCode?: boolean;
};

/** The first reason why the member may not publish all of these changes, or discard them. */
export function useForbiddenChanges(permission: Permission, changes: DocumentChange[]) {
  const whyForbidden = useWhyForbidden();
  const reasons = changes.map(({ kind, before, after, changesCode }) => {
    const code: Permission[] = changesCode && permission !== 'content.edit' ? ['content.code'] : [];
    return whyForbidden({ kind, versions: [before, after] }, permission, ...code);
  });
  return whyForbidden({}, permission) ?? reasons.find(Boolean);
}
