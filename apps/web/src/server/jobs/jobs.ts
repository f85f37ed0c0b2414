import { writeFile } from 'node:fs/promises';
import type { Actor } from '../auth/actor';
import { type BackupOrder, writeBackup } from '../backups/files';
import { type ExportRequest, exportContent } from '../exports/exporting';
import { writeZip } from '../exports/zip';
import { examine, type Proposed } from '../health/examining';
import { applyImport } from '../imports/planning';
import { previewImport } from '../imports/preview';
import { type ReadOptions, readSources } from '../imports/reading';
import { sourcesInUpload, type Upload } from '../imports/sources';
import type { Services } from '../services';
import type { OnProgress } from './progress';

type Context = { services: Services; onProgress: OnProgress };
type ImportJob = { upload: Upload; options: ReadOptions };

const readUpload = ({ services, onProgress }: Context, { upload, options }: ImportJob) =>
  readSources(sourcesInUpload(upload), services.db, options, onProgress);

const jobs = {
  async previewImport(context: Context, request: ImportJob) {
    const batch = await readUpload(context, request);
    return previewImport(context.services.db, batch, context.onProgress);
  },

  async applyImport(
    context: Context,
    request: ImportJob & { actor: Actor; publish: boolean; fingerprint: string },
  ) {
    const batch = await readUpload(context, request);
    return applyImport(context.services, request.actor, batch, request, context.onProgress);
  },

  /** Writes to `path`, and gives the name for the download. */
  async writeExport({ services, onProgress }: Context, request: ExportRequest & { path: string }) {
    const { format, files, warnings, count } = await exportContent(
      services.db,
      request,
      onProgress,
    );
    const only = files.length === 1 && format.kind ? files[0] : undefined;
    await (only ? writeFile(request.path, only.bytes) : writeZip(request.path, files));
    return { name: only?.name ?? `${format.id}-export.zip`, warnings, count };
  },

  writeBackup: (_context: Context, order: BackupOrder) => writeBackup(order),

  checkHealth({ services }: Context, { now, proposed }: { now: number; proposed?: Proposed }) {
    return examine(services.db, now, proposed);
  },
};

export type JobName = keyof typeof jobs;
export type JobRequests = { [Name in JobName]: Parameters<(typeof jobs)[Name]>[1] };
export type JobResults = { [Name in JobName]: Awaited<ReturnType<(typeof jobs)[Name]>> };

/** Work that would hold up the dashboard's own process. */
export const JOBS: {
  [Name in JobName]: (context: Context, request: JobRequests[Name]) => Promise<JobResults[Name]>;
} = jobs;
