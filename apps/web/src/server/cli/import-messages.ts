import type { ImportMessage } from '@hotdrop/core/formats';
import type { Batch, FileReport } from '../imports/batch';
import { type OnProgress, throttled } from '../jobs/progress';
import { printable } from '../log';

const CLEAR_LINE = '\r\x1b[K';

/** The messages of all files. With several files, each message starts with its file's name. */
export function messagesOf({ reports, passedOver }: Batch) {
  const isSeveral = reports.length + passedOver.length > 1;
  const collect = (pick: (report: FileReport) => ImportMessage[]) =>
    reports.flatMap((report) =>
      pick(report).map(
        ({ message, line }): ImportMessage => ({
          message: isSeveral ? `${report.name}: ${message}` : message,
          line,
        }),
      ),
    );
  const skippedOf = ({ skipped }: FileReport) =>
    skipped.map(({ key, message, line }) => ({
      message: key && !message.includes(key) ? `${key}: ${message}` : message,
      line,
    }));
  return {
    warnings: collect((report) => [...report.warnings, ...skippedOf(report)]),
    errors: collect(({ errors }) => errors),
  };
}

export function printMessages(level: 'Warning' | 'Error', messages: ImportMessage[]): void {
  for (const { message, line } of messages) {
    console.error(`${level}${line ? `, line ${line}` : ''}: ${printable(message)}`);
  }
}

/** On a terminal, one line shows how far the work is. */
export async function withProgress<Result>(work: (onProgress: OnProgress) => Promise<Result>) {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => {});
  const show = throttled(100, ({ text, done = 0, of }) => {
    const line = of && of > 1 ? `${Math.floor((100 * done) / of)} % ${text}` : text;
    stderr.write(CLEAR_LINE + printable(line).slice(0, stderr.columns - 1));
  });
  return work(show).finally(() => stderr.write(CLEAR_LINE));
}
