import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ProgressBar } from '../../ui/progress-bar';
import { trpc } from '../api/client';

const POLL_MS = 400;

export function ImportProgress({ id, action }: { id: string; action?: ReactNode }) {
  const { data } = useQuery(
    trpc.imports.progress.queryOptions({ id }, { refetchInterval: POLL_MS, gcTime: 0 }),
  );
  const { text = 'Starting', done = 0, of = 0 } = data ?? {};
  return <ProgressBar label={text} share={of > 1 ? done / of : undefined} action={action} />;
}
