import { CalendarPage } from '../../../features/events/calendar/calendar-page';

export const metadata = { title: 'Calendar' };

export default function Route() {
  return <CalendarPage />;
}
