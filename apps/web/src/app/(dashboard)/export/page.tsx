import { ExportPage } from '../../../features/exports/export-page';
import { Restricted } from '../../../features/session/restricted';

export const metadata = { title: 'Export' };

export default function Route() {
  return (
    <Restricted to="content.edit">
      <ExportPage />
    </Restricted>
  );
}
