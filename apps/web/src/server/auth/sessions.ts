import type { Services } from '../services';
import { actorOf, type MemberActor } from '../team/roles';
import type { Auth } from './better-auth';

const CACHE_MS = 30_000;

export type SignedIn = MemberActor & { sessionId: string };

/**
 * Turns a cookie into the member behind it. A lookup costs as much as the rest of a request, so
 * results are kept briefly, and dropped as soon as anything about the team changes.
 */
export class Sessions {
  private cache = new Map<string, SignedIn>();
  private cacheExpiry = 0;

  constructor(
    private readonly auth: Auth,
    private readonly services: Services,
  ) {
    services.changes.listen((topic) => {
      if (topic === 'team') this.cacheExpiry = 0;
    });
  }

  async identify(cookie: string | undefined): Promise<SignedIn | null> {
    if (!cookie) return null;
    if (Date.now() >= this.cacheExpiry) {
      this.cache = new Map();
      this.cacheExpiry = Date.now() + CACHE_MS;
    }
    // Held across the lookup, so that a result from before a change lands in the dropped cache.
    const cache = this.cache;
    const member = cache.get(cookie) ?? (await this.lookUp(cookie));
    if (member) cache.set(cookie, member);
    return member;
  }

  private async lookUp(cookie: string): Promise<SignedIn | null> {
    const found = await this.auth.api.getSession({
      headers: new Headers({ cookie }),
      query: { disableRefresh: true },
    });
    if (!found) return null;
    return { ...(await actorOf(this.services.db, found.user)), sessionId: found.session.id };
  }
}
