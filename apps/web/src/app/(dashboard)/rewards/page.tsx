import { RewardsPage } from '../../../features/rewards/rewards-page';

export const metadata = { title: 'Waiting rewards' };

export default function Route() {
  return <RewardsPage />;
}
