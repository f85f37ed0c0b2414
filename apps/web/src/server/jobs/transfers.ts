import { createReadStream, createWriteStream } from 'node:fs';
import { appendFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Cluster } from '../cluster/cluster';
import { UserError } from '../errors';
import { sha256 } from '../hashing';
import type { Upload } from '../imports/sources';
import type { Storage } from '../services';
import type { JobRequests } from './jobs';
import { JOB_DEADLINE_MS, JobRunner } from './runner';
import { Staging } from './staging';

const STEP_DEADLINE_MS = 15_000;
/** How much of a file passes between two processes at a time. */
const PART_BYTES = 512 * 1024;

type Transfer = { memberId: string; id: string };
type Step<More = unknown> = Transfer & More;
type Choices<Name extends keyof JobRequests> = Omit<JobRequests[Name], 'upload'>;

async function* inParts(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let part = Buffer.alloc(0);
  for await (const chunk of chunks) {
    part = Buffer.concat([part, chunk]);
    if (part.length < PART_BYTES) continue;
    yield part;
    part = Buffer.alloc(0);
  }
  yield part;
}

/**
 * Imports and exports through the browser. A file stays with the process that began it, whose id
 * starts its own, and each step is carried out there whichever process is asked.
 */
export class Transfers {
  readonly jobs: JobRunner;
  readonly uploads: Staging<{ files: Upload['files']; state: 'awaited' | 'arriving' | 'here' }>;
  readonly downloads: Staging<{ name?: string }>;
  readonly imports;
  private readonly files;

  constructor(
    storage: Storage,
    private readonly cluster: Cluster,
    url: string,
  ) {
    // Processes may share a data folder, and each clears what is its own when it starts.
    const own = cluster.isShared ? sha256(hostname() + url).slice(0, 12) : '';
    const folder = join(storage.dataDir, 'transfers', own);
    this.jobs = new JobRunner(storage);
    const prefix = cluster.isShared ? `${cluster.id}_` : '';
    const whenExpired = 'The upload has expired. Choose the files again.';
    this.uploads = new Staging(join(folder, 'in'), prefix, whenExpired);
    this.downloads = new Staging(
      join(folder, 'out'),
      prefix,
      'The download has expired. Export again.',
    );
    this.imports = this.importSteps();
    this.files = this.fileSteps();
  }

  async clear(): Promise<void> {
    await this.jobs.close();
    await Promise.all([this.uploads.clear(), this.downloads.clear()]);
  }

  /** Once only, so that what is confirmed is what was reviewed. */
  async receive(memberId: string, id: string, request: IncomingMessage): Promise<void> {
    const { startUpload, append, endUpload } = this.files;
    await startUpload({ memberId, id, length: request.headers['content-length'] });
    try {
      if (this.otherHolderOf(id)) {
        for await (const part of inParts(request)) {
          await append({ memberId, id, base64: part.toString('base64') });
        }
      } else {
        await pipeline(request, createWriteStream(this.uploads.require(memberId, id).path));
      }
    } catch (error) {
      await endUpload({ memberId, id, isWhole: false });
      throw request.complete ? error : new UserError('invalid', 'The upload broke off.');
    }
    await endUpload({ memberId, id, isWhole: true });
  }

  async send(memberId: string, id: string, response: ServerResponse): Promise<void> {
    const { describe, read } = this.files;
    const { name, size } = await describe({ memberId, id });
    async function* relayed() {
      for (let start = 0; start < size; start += PART_BYTES) {
        yield Buffer.from(await read({ memberId, id, start }), 'base64');
      }
    }
    const bytes = this.otherHolderOf(id)
      ? relayed()
      : createReadStream(this.downloads.require(memberId, id).path);
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-length': size,
      'content-disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`,
      'cache-control': 'no-store',
    });
    // A browser may give up on a download at any moment.
    await pipeline(bytes, response).catch(() => {});
  }

  private importSteps() {
    const { jobs, uploads } = this;
    const uploaded = (memberId: string, id: string): Upload => {
      const { path, files, state } = uploads.require(memberId, id);
      if (state !== 'here') throw new UserError('refused', 'The files have not arrived yet.');
      return { path, files };
    };
    const preview = ({ memberId, id, options }: Step<Choices<'previewImport'>>) => {
      const upload = uploaded(memberId, id);
      jobs.cancel(id, 'previewImport');
      return jobs.run(id, 'previewImport', { upload, options });
    };
    const apply = async ({ memberId, id, ...choices }: Step<Choices<'applyImport'>>) => {
      const outcome = await jobs.run(id, 'applyImport', {
        ...choices,
        upload: uploaded(memberId, id),
      });
      await uploads.remove(id);
      return outcome;
    };
    return {
      preview: this.atHolder('preview', preview, JOB_DEADLINE_MS),
      apply: this.atHolder('apply', apply, JOB_DEADLINE_MS),
      progress: this.atHolder('progress', async ({ id }: Step) => jobs.progressOf(id)),
      cancel: this.atHolder('cancel', async ({ memberId, id }: Step) =>
        jobs.cancel(uploads.require(memberId, id).id, 'previewImport'),
      ),
    };
  }

  private fileSteps() {
    const { uploads, downloads } = this;
    return {
      startUpload: this.atHolder('startUpload', async (step: Step<{ length?: string }>) => {
        const upload = uploads.require(step.memberId, step.id);
        const size = upload.files.reduce((sum, file) => sum + file.size, 0);
        if (upload.state !== 'awaited')
          throw new UserError('conflict', 'This was uploaded already.');
        if (step.length !== String(size)) {
          throw new UserError(
            'invalid',
            `The upload must have the ${size} bytes that were announced.`,
          );
        }
        upload.state = 'arriving';
      }),
      append: this.atHolder('append', async ({ memberId, id, base64 }: Step<{ base64: string }>) =>
        appendFile(uploads.require(memberId, id).path, base64, 'base64'),
      ),
      endUpload: this.atHolder('endUpload', async (step: Step<{ isWhole: boolean }>) => {
        if (step.isWhole) uploads.require(step.memberId, step.id).state = 'here';
        else await uploads.remove(step.id);
      }),
      describe: this.atHolder('describe', async ({ memberId, id }: Step) => {
        const { path, name } = downloads.require(memberId, id);
        if (!name) throw new UserError('not_found', 'The export is not ready.');
        return { name, size: (await stat(path)).size };
      }),
      read: this.atHolder('read', async ({ memberId, id, start }: Step<{ start: number }>) => {
        const range = { start, end: start + PART_BYTES - 1 };
        const part = await buffer(createReadStream(downloads.require(memberId, id).path, range));
        return part.toString('base64');
      }),
    };
  }

  /** The file of a process that has gone is looked for here, and so has expired. */
  private otherHolderOf(id: string): string | undefined {
    const [processId = ''] = id.split('_');
    return this.cluster.knows(processId) ? processId : undefined;
  }

  private atHolder<Input extends Transfer, Result>(
    name: string,
    step: (input: Input) => Promise<Result>,
    workMs = 0,
  ): (input: Input) => Promise<Result> {
    const call = this.cluster.procedure(`transfers.${name}`, step);
    return (input) => {
      const holder = this.otherHolderOf(input.id);
      return holder ? call(holder, input, workMs + STEP_DEADLINE_MS) : step(input);
    };
  }
}
