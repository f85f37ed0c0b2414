import { Restricted } from '../../../../features/session/restricted';
import { RolesPage } from '../../../../features/team/roles-page';

export const metadata = { title: 'Roles' };

export default function Route() {
  return (
    <Restricted to="team.view">
      <RolesPage />
    </Restricted>
  );
}
