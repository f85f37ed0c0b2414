'use client';

import type { FieldProblem, JsonObject } from '@hotdrop/core/content';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { type FieldErrors, type FieldValues, get, set, useWatch } from 'react-hook-form';
import { queryClient } from '../api/client';
import { messageOf } from '../api/errors';
import { isBlank } from '../content/diff/describe-value';
import { type Assessment, assess, readDraft } from './draft';
import { nestedKeys, tableOf, tablesIn, tablesQuery } from './tables';

export type Draft = ReturnType<typeof useDraft>;

const unreadable = (error: unknown) => `The nested tables could not be read. ${messageOf(error)}`;

function errorsOf(problems: FieldProblem[]): FieldErrors {
  const errors: FieldErrors = {};
  for (const { path, message } of problems) set(errors, `${path}.message`, message);
  return errors;
}

/** The odds of what is in the form, with the drafts of the tables that it nests. */
export function useDraft() {
  const values: JsonObject = useWatch<FieldValues>();
  const { table, problems } = useMemo(() => readDraft(values), [values]);
  const nested = nestedKeys(table);
  const query = useQuery({ ...tablesQuery('drafts', nested), placeholderData: keepPreviousData });
  const isWaiting = nested.length > 0 && (!query.data || query.isPlaceholderData);
  const { data, error } = query;

  return useMemo(() => {
    const tables = tablesIn(data);
    const key = String(values.key);
    const { odds, fault }: Assessment = table && !isWaiting ? assess(key, table, tables) : {};
    // A field that has not been filled in yet is no fault until the save.
    const typedWrong = problems.filter(({ path }) => !isBlank(get(values, path)));
    const faults = fault ? [fault, ...typedWrong] : typedWrong;
    const ofWhole = fault ?? typedWrong.find(({ path }) => path === 'entries');
    return {
      odds,
      tables,
      errors: errorsOf(faults),
      isLoading: isWaiting && !error,
      /** Why there are no odds, or none with pity. */
      problem: isWaiting && error ? unreadable(error) : ofWhole?.message,
    };
  }, [values, table, problems, data, error, isWaiting]);
}

/** A table that is missing stops the publish and not the draft, like any other reference. */
export async function checkTable(key: string, data: JsonObject): Promise<FieldProblem[]> {
  const table = tableOf(data);
  if (!table) return [];
  const nested = nestedKeys(table);
  try {
    const query = { ...tablesQuery('drafts', nested), staleTime: Infinity };
    const answer = nested.length > 0 ? await queryClient.fetchQuery(query) : undefined;
    const { fault } = assess(key, table, tablesIn(answer));
    return fault && !fault.isMissing ? [fault] : [];
  } catch (error) {
    return [{ path: 'entries', message: unreadable(error) }];
  }
}
