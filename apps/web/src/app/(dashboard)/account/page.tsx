import { AccountPage } from '../../../features/account/account-page';

export const metadata = { title: 'Your account' };

export default function Route() {
  return <AccountPage />;
}
