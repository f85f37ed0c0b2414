import { PreviewPage } from '../../../features/events/preview-page';

export const metadata = { title: 'Preview' };

export default function Route() {
  return <PreviewPage />;
}
