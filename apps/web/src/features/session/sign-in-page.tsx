'use client';

import { useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { ErrorState } from '../../ui/states';
import { trpc } from '../api/client';
import { Entrance, Welcome } from './entrance';
import { FirstStartForm } from './first-start-form';
import { SignInForm } from './sign-in-form';

/** The page that was asked for, as long as it is on this site. */
function destination(): string {
  const next = new URLSearchParams(location.search).get('next') ?? '';
  return /^\/(?![/\\])\S*$/.test(next) ? next : '/';
}

export function SignInPage() {
  const router = useRouter();
  const { data: session, error, refetch } = useQuery(trpc.session.current.queryOptions());
  // The owner exists a moment before they are signed in; the form stays through that moment.
  const [isStarting, setStarting] = useState(false);

  const isSignedIn = Boolean(session?.member);
  useEffect(() => {
    if (isSignedIn) router.replace(destination());
  }, [isSignedIn, router]);

  const isFirstStart = isStarting || session?.needsOwner;
  return (
    <Entrance>
      {!session && error && <ErrorState error={error} onRetry={refetch} />}
      {isFirstStart && (
        <Welcome title="Welcome to Hotdrop" subtitle="Create the owner's account to begin.">
          <FirstStartForm onStart={() => setStarting(true)} />
        </Welcome>
      )}
      {session && !isFirstStart && (
        <Welcome title="Sign in to Hotdrop" subtitle="No account? Ask an owner for an invitation.">
          <SignInForm next={destination()} />
        </Welcome>
      )}
    </Entrance>
  );
}
