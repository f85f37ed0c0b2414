import { DiscordReturnPage } from '../../../features/session/discord-return-page';

export const metadata = { title: 'Continue with Discord' };

export default function Route() {
  return <DiscordReturnPage />;
}
