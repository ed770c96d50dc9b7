import BTree from "sorted-btree";

export interface Timer {
  readonly due: number;
  readonly urgent: boolean;
  readonly started: number;
  readonly fire: () => void;
}

/** Virtual time. It moves from deadline to deadline, so that one long advance ends as many short ones do. */
export class Clock {
  now = 0;
  private started = 0;
  private readonly timers = new BTree<Timer, undefined>(
    undefined,
    (a, b) => a.due - b.due || Number(b.urgent) - Number(a.urgent) || a.started - b.started,
  );

  /** At one deadline the urgent timers fire first, and otherwise those that began first. */
  schedule(ms: number, fire: () => void, urgent: boolean): Timer {
    const timer = { due: this.now + ms, urgent, started: this.started++, fire };
    this.timers.set(timer, undefined);
    return timer;
  }

  cancel(timer: Timer): void {
    this.timers.delete(timer);
  }

  advance(ms: number, afterEach: () => void): void {
    const end = this.now + ms;
    for (let next = this.timers.minKey(); next && next.due <= end; next = this.timers.minKey()) {
      this.timers.delete(next);
      this.now = next.due;
      next.fire();
      afterEach();
    }
    this.now = end;
  }
}
