/** Questions to the server. Each gets its answer, or undefined once its time is up. */
export class Awaited<Answer> {
  private lastId = 0;
  private readonly open = new Map<number, (answer: Answer | undefined) => void>();

  constructor(private readonly deadlineMs: number) {}

  get isWaiting(): boolean {
    return this.open.size > 0;
  }

  /** Gives the id to send with the question. */
  expect(onAnswer: (answer: Answer | undefined) => void): number {
    const id = ++this.lastId;
    const deadline = setTimeout(() => this.settle(id, undefined), this.deadlineMs);
    this.open.set(id, (answer) => {
      clearTimeout(deadline);
      onAnswer(answer);
    });
    return id;
  }

  settle(id: number, answer: Answer | undefined): void {
    const onAnswer = this.open.get(id);
    this.open.delete(id);
    onAnswer?.(answer);
  }
}
