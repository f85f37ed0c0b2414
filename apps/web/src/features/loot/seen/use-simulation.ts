import { useEffect, useState } from 'react';
import type { SimulationReport, SimulationRequest } from './simulate';

/** A worker that says nothing for this long is given up on. */
const SILENCE_MS = 30_000;

type Run = { request?: SimulationRequest; report?: SimulationReport; hasFailed?: boolean };

/** Runs a simulation off the main thread. It ends when the component goes. */
export function useSimulation() {
  const [{ request, report, hasFailed }, setRun] = useState<Run>({});

  useEffect(() => {
    if (!request) return;
    const worker = new Worker(new URL('./simulation.worker.ts', import.meta.url));
    const fail = () => setRun({ hasFailed: true });
    let deadline = setTimeout(fail, SILENCE_MS);
    worker.onerror = fail;
    worker.onmessage = ({ data }: MessageEvent<SimulationReport>) => {
      clearTimeout(deadline);
      if (data.opens < request.opens) deadline = setTimeout(fail, SILENCE_MS);
      else worker.terminate();
      setRun((run) => (run.request === request ? { request, report: data } : run));
    };
    worker.postMessage(request);
    return () => {
      clearTimeout(deadline);
      worker.terminate();
    };
  }, [request]);

  const isDone = request && report?.opens === request.opens;
  return {
    hasFailed,
    /** From 0 to 1, while it runs. */
    progress: request && !isDone ? (report?.opens ?? 0) / request.opens : undefined,
    result: isDone ? { ...request, ...report } : undefined,
    start: (next: SimulationRequest) => setRun({ request: next }),
    cancel: () => setRun({}),
  };
}
