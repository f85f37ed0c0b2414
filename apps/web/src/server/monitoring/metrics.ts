import type { Server as HttpServer, IncomingMessage, ServerResponse } from 'node:http';
import { BROWSER_NAMESPACE } from '@hotdrop/core/protocol';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Server } from 'socket.io';
import type { App } from '../app';
import { matchesHash, sha256 } from '../hashing';
import { sendError } from '../http/respond';
import { routeLabel } from './route-labels';
import { stateGauges } from './state-gauges';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

/** Loaded only when a token is set. Everything else imports its type alone. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly readState = stateGauges(this.registry);
  private readonly tokenHash: string;

  private readonly requests = new Counter(
    this.named('http_requests_total', 'Requests that have ended.', ['route', 'status']),
  );
  private readonly requestSeconds = new Histogram({
    ...this.named('http_request_duration_seconds', 'From a request to its end.', ['route']),
    buckets: SECONDS,
  });
  private readonly receiptSeconds = new Histogram({
    ...this.named('publish_to_receipt_seconds', "From a publish to a connected server's receipt."),
    buckets: SECONDS,
  });
  private readonly journalEntries = new Counter(
    this.named('journal_entries_total', "Entries of agents' journals that were taken in."),
  );
  private readonly choreFailures = new Counter(
    this.named('chore_failures_total', 'Runs of a chore that failed.', ['chore']),
  );
  private readonly choreSuccess = new Gauge(
    this.named('chore_last_success_timestamp_seconds', 'When a chore last succeeded.', ['chore']),
  );

  constructor(token: string) {
    this.tokenHash = sha256(token);
    collectDefaultMetrics({ register: this.registry });
  }

  watch(http: HttpServer, io: Server): void {
    new Gauge({
      ...this.named('browsers_connected', 'Open pages of signed-in members.'),
      collect() {
        this.set(io.of(BROWSER_NAMESPACE).sockets.size);
      },
    });
    http.prependListener('request', (request, response) => {
      const route = routeLabel(request);
      const stopTimer = this.requestSeconds.startTimer({ route });
      response.once('close', () => {
        stopTimer();
        const status = response.writableFinished ? response.statusCode : 'aborted';
        this.requests.inc({ route, status });
      });
    });
  }

  noteReceipt(publishedAt: number): void {
    this.receiptSeconds.observe(Math.max(0, Date.now() - publishedAt) / 1000);
  }

  noteJournalEntries(count: number): void {
    this.journalEntries.inc(count);
  }

  noteChore(chore: string, outcome: 'done' | 'failed'): void {
    // Starting at 0 lets `increase` see the first failure.
    this.choreFailures.inc({ chore }, outcome === 'failed' ? 1 : 0);
    if (outcome === 'done') this.choreSuccess.setToCurrentTime({ chore });
  }

  async serve(app: App, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, token = ''] = /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (!matchesHash(token, this.tokenHash)) {
      response.setHeader('www-authenticate', 'Bearer');
      const advice = 'Send HOTDROP_METRICS_TOKEN as "Authorization: Bearer <token>".';
      return sendError(response, 401, advice);
    }
    await this.readState(app);
    const text = await this.registry.metrics();
    const headers = { 'content-type': this.registry.contentType, 'cache-control': 'no-store' };
    response.writeHead(200, headers).end(text);
  }

  private named(name: string, help: string, labelNames: string[] = []) {
    return { name: `hotdrop_${name}`, help, labelNames, registers: [this.registry] };
  }
}
