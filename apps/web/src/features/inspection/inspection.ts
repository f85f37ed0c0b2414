import { COMMAND_PERMISSIONS, type StaffAction } from '@hotdrop/core/protocol';
import type { Outputs } from '../api/client';
import { useWhyForbidden } from '../session/member';

export type Inspection = Outputs['inventories']['get'];

/** Gives a function that says why an operation is not open to this member here. */
export function useHindrance(inspection: Inspection) {
  const whyForbidden = useWhyForbidden();
  return (type: StaffAction['type']) =>
    whyForbidden({ serverId: inspection.serverId }, COMMAND_PERMISSIONS[type]) ??
    inspection.restrictions[type];
}

export function isCopy({ tree }: Inspection): boolean {
  return tree.inventories.some(({ copy }) => copy);
}
