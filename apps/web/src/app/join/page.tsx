import { JoinPage } from '../../features/invitations/join-page';

export const metadata = { title: 'Join the team' };

export default function Route() {
  return <JoinPage />;
}
