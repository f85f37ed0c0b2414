import { Restricted } from '../../../../features/session/restricted';
import { SignInSettingsPage } from '../../../../features/sign-in-settings/sign-in-settings-page';

export const metadata = { title: 'Sign-in' };

export default function Route() {
  return (
    <Restricted to="team.view">
      <SignInSettingsPage />
    </Restricted>
  );
}
