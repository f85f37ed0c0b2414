import type {
  StoreCollection,
  StoreDatabase,
  StorePage,
  StoreQuery,
} from '../protocol/document-store';
import { Catalogue } from './catalogue';
import { Engine } from './engine';
import { METHODS } from './methods';
import type { StoreAnswer, StoreHost, StoreMethod } from './model';
import { type Call, runPipeline, select } from './reading';
import { collectionName, Request } from './request';
import { readParameters, toResult } from './values';

const UNSURE_ORDER =
  'Lua keeps no order among the keys of one table. Write a sort or an index of several fields ' +
  'as a list, such as { { a = 1 }, { b = -1 } }.';

function parseTyped(text: string | undefined, name: string): unknown {
  try {
    return text?.trim() ? JSON.parse(text) : undefined;
  } catch (error) {
    throw new Error(`The ${name} is not JSON: ${(error as Error).message}`);
  }
}

/** Both databases. A call that is refused throws, and has changed nothing. */
export class DocumentStore {
  private readonly catalogue: Catalogue;
  private readonly engine = new Engine();

  constructor(private readonly host: StoreHost) {
    this.catalogue = new Catalogue(host);
  }

  call(
    database: StoreDatabase,
    method: StoreMethod,
    params: unknown,
    warn: (message: string) => void,
  ): StoreAnswer {
    const call = this.start(database, params);
    const answer = METHODS[method](call);
    if (call.request.hasUnsureOrder) warn(UNSURE_ORDER);
    return answer;
  }

  collections(): StoreCollection[] {
    return this.catalogue.list();
  }

  /** A page for the dashboard. */
  browse({ database, collection, skip, limit, ...typed }: StoreQuery): StorePage {
    const { host, engine } = this;
    const pageOf = <Each>(all: Each[]) => all.slice(skip, skip + limit);

    const aggregate = parseTyped(typed.pipeline, 'pipeline');
    if (aggregate !== undefined) {
      return runPipeline(this.start(database, { collection, aggregate }), (output, index) => {
        return { ok: true, documents: toResult(pageOf(output), host), total: output.length, index };
      });
    }

    const sort = parseTyped(typed.sort, 'sort');
    const projection = parseTyped(typed.projection, 'projection');
    const params = { collection, query: parseTyped(typed.query, 'query') };
    const call = this.start(database, { ...params, options: { sort, projection } });
    const query = call.request.query('optional');
    return host.withDeadline(() => {
      const { matches, index } = select(call, query, Number.POSITIVE_INFINITY);
      const bodies = pageOf(matches).map(({ body }) => body);
      const documents = toResult(engine.project(bodies, call.request.projection, query), host);
      return { ok: true, documents, total: matches.length, index };
    });
  }

  private start(database: StoreDatabase, params: unknown): Call {
    const { host, engine, catalogue } = this;
    const request = new Request(readParameters(params, host));
    const open: Call['open'] = (name) => catalogue.open(database, collectionName(name));
    engine.startCall();
    return { request, collection: open(request.collection), open, engine, host };
  }
}
