import { EconomyPage } from '../../../features/economy/economy-page';
import { Restricted } from '../../../features/session/restricted';

export const metadata = { title: 'Economy' };

export default function Route() {
  return (
    <Restricted to="economy.view">
      <EconomyPage />
    </Restricted>
  );
}
