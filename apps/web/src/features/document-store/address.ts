import type { StoreCollection } from '@hotdrop/core/protocol';
import { createSerializer, parseAsInteger, parseAsString, useQueryStates } from 'nuqs';

const text = parseAsString.withDefault('');

const PARSERS = {
  serverId: parseAsString,
  collection: parseAsString,
  query: text,
  sort: text,
  projection: text,
  pipeline: text,
  page: parseAsInteger.withDefault(1),
  document: parseAsString,
};

export type QueryTexts = Record<'query' | 'sort' | 'projection' | 'pipeline', string>;

export const NO_TEXTS: QueryTexts = { query: '', sort: '', projection: '', pipeline: '' };

/** Proxies commonly refuse a longer address, and the page could then not be reloaded. */
const MAX_ADDRESS_LENGTH = 7000;

const serialize = createSerializer(PARSERS);

/** Every choice on the page is in the address, so that it can be sent to someone. */
export function useStoreAddress() {
  return useQueryStates(PARSERS, { history: 'push' });
}

export function storeHref(serverId: string, collection: string | null = null): string {
  return serialize('/document-store', { serverId, collection });
}

export function fitsInAddress(texts: QueryTexts): boolean {
  return new URLSearchParams(texts).toString().length <= MAX_ADDRESS_LENGTH;
}

export function fullName({ database, name }: StoreCollection): string {
  return `${database}.${name}`;
}
