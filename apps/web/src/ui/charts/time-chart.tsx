import dynamic from 'next/dynamic';
import { LoadingState } from '../states';

export const TimeChart = dynamic(() => import('./time-bars').then(({ TimeBars }) => TimeBars), {
  ssr: false,
  loading: () => <LoadingState />,
});
