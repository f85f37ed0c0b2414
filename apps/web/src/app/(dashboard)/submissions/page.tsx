import { Restricted } from '../../../features/session/restricted';
import { SubmissionsPage } from '../../../features/submissions/submissions-page';

export const metadata = { title: 'Submissions' };

export default function Route() {
  return (
    <Restricted to="submissions.view">
      <SubmissionsPage />
    </Restricted>
  );
}
