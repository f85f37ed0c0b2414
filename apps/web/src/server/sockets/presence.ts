import { documentId } from '@hotdrop/core/content';
import { type Colleague, type OpenDocument, openDocumentSchema } from '@hotdrop/core/protocol';
import type { SignedIn } from '../auth/sessions';
import type { Cluster } from '../cluster/cluster';
import type { Shared } from '../cluster/states';

type Visitor = { member: SignedIn; document?: OpenDocument; tell(present: Colleague[]): void };

/** Who has which document open. It lasts only as long as their sockets, so nothing is stored. */
export class Presences {
  private readonly visitors = new Map<string, Visitor>();
  private readonly shared: Shared<Colleague[]>;
  private hasChanged = false;

  constructor(cluster: Cluster) {
    const noteChange = () => {
      this.hasChanged = true;
    };
    this.shared = cluster.share('presence', () => this.here(), noteChange);
  }

  join(socketId: string, visitor: Visitor): void {
    this.visitors.set(socketId, visitor);
    this.hasChanged = true;
  }

  leave(socketId: string): void {
    this.visitors.delete(socketId);
    this.hasChanged = true;
  }

  /** Anything but a document means that none is open. */
  open(socketId: string, input: unknown): void {
    const visitor = this.visitors.get(socketId);
    if (!visitor) return;
    visitor.document = openDocumentSchema.safeParse(input).data;
    this.hasChanged = true;
  }

  announce(): void {
    if (!this.hasChanged) return;
    this.hasChanged = false;
    this.shared.update();
    // A member may have one document open in several tabs.
    const present = new Map<string, Colleague>();
    for (const colleague of [this.here(), ...this.shared.others().values()].flat()) {
      const id = `${colleague.name} ${documentId(colleague)}`;
      if (!present.get(id)?.isEditing) present.set(id, colleague);
    }
    for (const { member, tell } of this.visitors.values()) {
      tell([...present.values()].filter(({ name }) => name !== member.name));
    }
  }

  private here(): Colleague[] {
    return [...this.visitors.values()].flatMap(({ member, document }) =>
      document ? [{ ...document, name: member.name }] : [],
    );
  }
}
