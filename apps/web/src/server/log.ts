import { inspect, types } from 'node:util';

export const LOG_LEVELS = ['info', 'warn', 'error'] as const;
export const LOG_FORMATS = ['plain', 'json'] as const;

type Level = (typeof LOG_LEVELS)[number];
export type LogSettings = { level?: Level; format?: (typeof LOG_FORMATS)[number] };

/** For searching JSON lines. A plain line has only the message, which must make sense alone. */
type Fields = Record<string, string | number | undefined>;

export type Log = {
  info(message: string, fields?: Fields): void;
  warn(message: string, fields?: Fields): void;
  error(message: string, cause: unknown, fields?: Fields): void;
};

type Entry = { time: string; level: Level; message: string; error?: string };

const MOST_CAUSES = 5;
const PREFIXES = { info: '', warn: 'Warning: ', error: 'Error: ' };

/** No caller passes a secret, but a library's message may quote one. The first group is kept. */
const SECRETS = [
  /(\bhdk?_[0-9a-f]{12}_)[0-9a-f]+/gi,
  /(\bbearer +)[\w.~+/=-]{8,}/gi,
  /(:\/\/[^\s:/@]*:)\S{1,300}(?=@)/g,
  /(\/webhooks\/\d+\/)[\w-]+/g,
  /((?:token|password|secret|two_factor)=)[^\s;&]+/gi,
];

/** Drizzle ends its message with the query's values, which can be a session's token. */
const QUERY_VALUES = /\nparams: .*/s;

/** Keeps a name from a request or a game server from forging lines or terminal codes. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');
}

function cleaned(text: string): string {
  const line = printable(text.replace(QUERY_VALUES, ''));
  return SECRETS.reduce((rest, secret) => rest.replace(secret, '$1[hidden]'), line);
}

/** The message, code, stack and causes. Other properties can hold a whole request or row. */
export function describeError(error: unknown, depth = 0): string {
  if (!types.isNativeError(error))
    return typeof error === 'string' ? error : inspect(error, false, 0);
  const { name, message, stack = '', cause } = error;
  const code = 'code' in error ? ` (${String(error.code)})` : '';
  const afterMessage = message ? stack.split(message).slice(1).join(message) : stack;
  const frames = afterMessage.split('\n').filter((line) => /^\s+at /.test(line));
  const lines = [`${name}: ${message.replace(QUERY_VALUES, '')}${code}`, ...frames];
  const causes: unknown[] = error instanceof AggregateError ? error.errors : [cause];
  for (const each of depth < MOST_CAUSES ? causes.filter(Boolean) : []) {
    lines.push(`Caused by ${describeError(each, depth + 1)}`);
  }
  return lines.join('\n');
}

/** Only the first line of an entry starts at the margin, so an error's text cannot pass for one. */
function plainLine({ time, level, message, error }: Entry): string {
  const line = `${time.slice(0, 19).replace('T', ' ')}  ${PREFIXES[level]}${message}`;
  return error === undefined ? line : `${line}\n${error.replace(/^/gm, '    ')}`;
}

function jsonLine(entry: Entry, fields: Fields = {}): string {
  const safe = Object.entries(fields).map(([name, value]) => [
    name,
    typeof value === 'string' ? cleaned(value) : value,
  ]);
  return JSON.stringify({ ...entry, ...Object.fromEntries(safe) });
}

export function createLog(write: (line: string) => void, settings: LogSettings = {}): Log {
  const { level: lowest = 'info', format = 'plain' } = settings;

  function add(level: Level, message: string, fields?: Fields, cause?: string) {
    if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(lowest)) return;
    const error = cause?.split('\n').map(cleaned).join('\n');
    const entry = { time: new Date().toISOString(), level, message: cleaned(message), error };
    write(format === 'json' ? jsonLine(entry, fields) : plainLine(entry));
  }

  return {
    info: (message, fields) => add('info', message, fields),
    warn: (message, fields) => add('warn', message, fields),
    error: (message, cause, fields) => add('error', message, fields, describeError(cause)),
  };
}
