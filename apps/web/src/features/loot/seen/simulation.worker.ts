import { type SimulationRequest, simulate } from './simulate';

addEventListener('message', ({ data }: MessageEvent<SimulationRequest>) => {
  for (const report of simulate(data)) postMessage(report);
});
