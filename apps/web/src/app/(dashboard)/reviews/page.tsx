import { ReviewsPage } from '../../../features/review/reviews-page';

export const metadata = { title: 'Reviews' };

export default function Route() {
  return <ReviewsPage />;
}
