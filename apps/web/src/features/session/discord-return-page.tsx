'use client';

import { useEffect, useRef, useState } from 'react';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { LoadingState } from '../../ui/states';
import { finishWithDiscord, isComplete, returnFromDiscord, type SignInProgress } from './auth';
import { Entrance, Welcome } from './entrance';
import { SecondStep } from './second-step';

const goOn = () => location.replace(returnFromDiscord().next);

export function DiscordReturnPage() {
  const [half, setHalf] = useState<SignInProgress>();
  const [failure, setFailure] = useState<Error>();

  // Discord's code is good for one request, and React may run an effect twice.
  const isSent = useRef(false);
  useEffect(() => {
    if (isSent.current) return;
    isSent.current = true;
    finishWithDiscord(location.search).then(
      (progress) => (isComplete(progress) ? goOn() : setHalf(progress)),
      setFailure,
    );
  }, []);

  return (
    <Entrance>
      <Welcome title="Continue with Discord">
        {!half && !failure && <LoadingState />}
        {half && (
          <SecondStep progress={half} onDone={goOn} onBack={() => location.replace('/sign-in')} />
        )}
        {failure && (
          <>
            <Notice tone="danger">{failure.message}</Notice>
            <Button size="large" onClick={() => location.replace(returnFromDiscord().from)}>
              Go back
            </Button>
          </>
        )}
      </Welcome>
    </Entrance>
  );
}
