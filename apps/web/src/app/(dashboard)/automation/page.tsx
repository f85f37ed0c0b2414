import { AutomationPage } from '../../../features/automation/automation-page';
import { Restricted } from '../../../features/session/restricted';

export const metadata = { title: 'Automation' };

export default function Route() {
  return (
    <Restricted to="automation.manage">
      <AutomationPage />
    </Restricted>
  );
}
