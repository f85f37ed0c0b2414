import dynamic from 'next/dynamic';
import { LoadingState } from '../states';

/** The chart library is large, so it loads when a chart is first shown. */
export const BarChart = dynamic(() => import('./bars').then(({ Bars }) => Bars), {
  ssr: false,
  loading: () => <LoadingState />,
});
