'use client';

import dynamic from 'next/dynamic';
import { Page } from '../../../ui/page';
import { LoadingState } from '../../../ui/states';
import { FamilyTabs } from '../../content/list/family-tabs';

const Calendar = dynamic(() => import('./calendar').then(({ Calendar }) => Calendar), {
  ssr: false,
  loading: LoadingState,
});

export function CalendarPage() {
  return (
    <Page title="Calendar" description="When events run, and when releases go out.">
      <FamilyTabs current="/calendar" />
      <Calendar />
    </Page>
  );
}
