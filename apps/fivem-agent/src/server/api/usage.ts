/** How often each running resource has called each export. A call costs two map lookups. */
export class ExportUsage {
  private readonly byResource = new Map<string, Map<string, { calls: number }>>();

  constructor() {
    on('onResourceStop', (stopped: string) => this.byResource.delete(stopped));
  }

  count(resource: string, name: string): void {
    const counter = this.byResource.get(resource)?.get(name);
    if (counter) {
      counter.calls++;
      return;
    }
    const counters = this.byResource.get(resource) ?? new Map();
    this.byResource.set(resource, counters.set(name, { calls: 1 }));
  }

  list(): Array<{ resource: string; name: string; calls: number }> {
    return [...this.byResource].flatMap(([resource, counters]) =>
      [...counters].map(([name, { calls }]) => ({ resource, name, calls })),
    );
  }
}
