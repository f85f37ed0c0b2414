import FullCalendar, { type EventClickInfo, useCalendarController } from '@fullcalendar/react';
import dayGrid from '@fullcalendar/react/daygrid';
import list from '@fullcalendar/react/list';
import classicTheme from '@fullcalendar/react/themes/classic';
import type { Span } from '@hotdrop/core/events';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../../../ui/button';
import { Select } from '../../../ui/inputs';
import { Notice } from '../../../ui/notice';
import { Toolbar } from '../../../ui/page';
import { useDialog } from '../../../ui/use-dialog';
import { ViewpointControls } from '../viewpoint';
import { browserZone } from '../wording';
import { EntryContent, EntryDialog, useEntries } from './entries';
import './calendar.css';

const PLUGINS = [classicTheme, dayGrid, list];

const VIEWS = [
  { value: 'dayGridMonth', label: 'Month' },
  { value: 'listMonth', label: 'Agenda' },
];

const firstView = () => (matchMedia('(max-width: 40rem)').matches ? 'listMonth' : 'dayGridMonth');

export function Calendar() {
  const controller = useCalendarController();
  const [initialView] = useState(firstView);
  const [range, setRange] = useState<Span>();
  const { entries, error, isLoading, retry } = useEntries(range);
  const [dialog, openDialog] = useDialog();

  function open({ event }: EventClickInfo) {
    const entry = entries.find(({ id }) => id === event.id);
    if (entry) openDialog((onClose) => <EntryDialog entry={entry} onClose={onClose} />);
  }

  return (
    <>
      <Toolbar>
        <div className="flex items-center">
          <IconButton icon={ChevronLeft} label="Earlier" onClick={() => controller.prev()} />
          <h2 aria-live="polite" className="min-w-32 text-center font-semibold">
            {controller.view?.title}
          </h2>
          <IconButton icon={ChevronRight} label="Later" onClick={() => controller.next()} />
        </div>
        <Button busy={isLoading} onClick={() => controller.today()}>
          Today
        </Button>
        <Select
          aria-label="View"
          choices={VIEWS}
          value={controller.view?.type ?? initialView}
          onChange={(view) => controller.changeView(view)}
        />
        <ViewpointControls />
        <span className="ml-auto text-muted text-xs">{browserZone()}</span>
      </Toolbar>
      {error && (
        <div className="p-3">
          <Notice tone="danger" action={<Button onClick={retry}>Try again</Button>}>
            The calendar could not be loaded. {error.message}
          </Notice>
        </div>
      )}
      <div className="min-h-0 flex-1">
        <FullCalendar
          controller={controller}
          plugins={PLUGINS}
          initialView={initialView}
          headerToolbar={false}
          height="100%"
          borderless
          locale={navigator.language}
          firstDay={1}
          eventTimeFormat={{ hour: 'numeric', minute: '2-digit' }}
          listItemEventBeforeClass="hidden"
          fixedWeekCount={false}
          dayMaxEvents
          eventDisplay="block"
          eventInteractive
          defaultTimedEventDuration={{ milliseconds: 1 }}
          noEventsText={isLoading ? 'Loading…' : 'Nothing is planned for this month.'}
          events={entries}
          eventContent={(info) => <EntryContent {...info} />}
          eventClick={open}
          datesSet={({ start, end }) => setRange({ start: start.getTime(), end: end.getTime() })}
        />
      </div>
      {dialog}
    </>
  );
}
