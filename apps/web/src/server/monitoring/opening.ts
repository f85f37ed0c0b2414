import type { Config } from '../config';
import type { Metrics } from './metrics';

/** Without a token, prom-client is never loaded and nothing is counted. */
export async function openMetrics({ metricsToken }: Config): Promise<Metrics | undefined> {
  if (!metricsToken) return undefined;
  const { Metrics } = await import('./metrics');
  return new Metrics(metricsToken);
}
