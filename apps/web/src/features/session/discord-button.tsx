import { useQuery } from '@tanstack/react-query';
import { Button } from '../../ui/button';
import { trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { goToDiscord } from './auth';

type DiscordButtonProps = { invitation?: string; next?: string; children: string };

/** The other way in, where an owner has set it up. */
export function DiscordButton({ invitation, next, children }: DiscordButtonProps) {
  const { data: isOffered } = useQuery(trpc.signIn.offersDiscord.queryOptions());
  const go = useAction(() => goToDiscord('start', { invitation }, next));
  if (!isOffered) return null;
  return (
    <>
      <p className="flex items-center gap-3 text-muted text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
      <Button size="large" {...go}>
        {children}
      </Button>
    </>
  );
}
