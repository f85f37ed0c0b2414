import { StorePage } from '../../../features/document-store/store-page';
import { Restricted } from '../../../features/session/restricted';

export const metadata = { title: 'Document store' };

export default function Route() {
  return (
    <Restricted to="store.view">
      <StorePage />
    </Restricted>
  );
}
