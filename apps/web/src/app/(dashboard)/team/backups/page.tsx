import { BackupsPage } from '../../../../features/backups/backups-page';
import { Restricted } from '../../../../features/session/restricted';

export const metadata = { title: 'Backups' };

export default function Route() {
  return (
    <Restricted to="settings.manage">
      <BackupsPage />
    </Restricted>
  );
}
