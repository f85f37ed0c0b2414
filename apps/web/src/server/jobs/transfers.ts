import { createReadStream, createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../errors';
import type { Upload } from '../imports/sources';
import type { Storage } from '../services';
import { JobRunner } from './runner';
import { Staging } from './staging';

/** Imports and exports through the browser. */
export class Transfers {
  readonly jobs: JobRunner;
  readonly uploads: Staging<{ files: Upload['files']; state: 'awaited' | 'arriving' | 'here' }>;
  readonly downloads: Staging<{ name?: string }>;

  constructor(storage: Storage) {
    const folder = join(storage.dataDir, 'transfers');
    this.jobs = new JobRunner(storage);
    this.uploads = new Staging(
      join(folder, 'in'),
      'The upload has expired. Choose the files again.',
    );
    this.downloads = new Staging(join(folder, 'out'), 'The download has expired. Export again.');
  }

  async clear(): Promise<void> {
    await this.jobs.close();
    await Promise.all([this.uploads.clear(), this.downloads.clear()]);
  }

  /** Once only, so that what is confirmed is what was reviewed. */
  async receive(memberId: string, id: string, request: IncomingMessage): Promise<void> {
    const upload = this.uploads.require(memberId, id);
    const size = upload.files.reduce((sum, file) => sum + file.size, 0);
    if (upload.state !== 'awaited') throw new UserError('conflict', 'This was uploaded already.');
    if (request.headers['content-length'] !== String(size)) {
      throw new UserError('invalid', `The upload must have the ${size} bytes that were announced.`);
    }
    upload.state = 'arriving';
    await pipeline(request, createWriteStream(upload.path)).catch(async (error) => {
      await this.uploads.remove(id);
      throw request.complete ? error : new UserError('invalid', 'The upload broke off.');
    });
    upload.state = 'here';
  }

  uploaded(memberId: string, id: string): Upload {
    const { path, files, state } = this.uploads.require(memberId, id);
    if (state !== 'here') throw new UserError('refused', 'The files have not arrived yet.');
    return { path, files };
  }

  async send(memberId: string, id: string, response: ServerResponse): Promise<void> {
    const { path, name } = this.downloads.require(memberId, id);
    if (!name) throw new UserError('not_found', 'The export is not ready.');
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-length': (await stat(path)).size,
      'content-disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`,
      'cache-control': 'no-store',
    });
    // A browser may give up on a download at any moment.
    await pipeline(createReadStream(path), response).catch(() => {});
  }
}
