import { useEffect, useState } from 'react';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export function useNow(everyMs: number): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return now;
}

function describeAge(date: Date, age: number): string {
  if (age < MINUTE) return 'just now';
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  if (age < DAY) return `${Math.floor(age / HOUR)} h ago`;
  if (age < 7 * DAY) return `${Math.floor(age / DAY)} d ago`;
  return date.toLocaleDateString(undefined, { dateStyle: 'medium' });
}

export function formatMoment(at: number): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}

export function TimeAgo({ at }: { at: number }) {
  const now = useNow(MINUTE / 2);
  const date = new Date(at);
  return (
    <time dateTime={date.toISOString()} title={formatMoment(at)} className="whitespace-nowrap">
      {describeAge(date, now - at)}
    </time>
  );
}

/** As a `datetime-local` input has it: in the browser's time zone, to the second. */
export function localTime(at: number): string {
  return new Date(at - new Date(at).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
