import { ACTOR_TYPES } from '@hotdrop/core/access';
import { parseAsInteger, parseAsString, parseAsStringLiteral } from 'nuqs';
import { useAddressFilter } from '../../ui/use-address-filter';

const PARSERS = {
  actorType: parseAsStringLiteral(ACTOR_TYPES),
  actorName: parseAsString,
  subject: parseAsString,
  targetKind: parseAsString,
  targetKey: parseAsString,
  from: parseAsInteger,
  to: parseAsInteger,
};

export const useAuditFilter = () => useAddressFilter(PARSERS);

export type AuditFilterState = ReturnType<typeof useAuditFilter>;
