import { createActor, type Actor, type AnyStateMachine } from "xstate";
import type { Clock, Timer } from "./clock";
import type { PeriodEvent, PeriodInput } from "./periods";

interface Options extends PeriodInput {
  /** Called after each of the machine's timers, and outside the actor, which would swallow an error. */
  readonly onTimer?: () => void;
}

/** A timed machine, running on the exchange's clock. */
export class Period {
  private readonly actor: Actor<AnyStateMachine>;

  constructor(machine: AnyStateMachine, clock: Clock, { onTimer, ...input }: Options) {
    // A period that nothing reacts to is only looked at, so it must be up to date before the others end.
    const urgent = onTimer === undefined;
    const setTimeout = (fire: () => void, ms: number): Timer =>
      clock.schedule(
        ms,
        () => {
          fire();
          onTimer?.();
        },
        urgent,
      );
    const clearTimeout = (timer: Timer): void => clock.cancel(timer);
    this.actor = createActor(machine, { input, clock: { setTimeout, clearTimeout } }).start();
  }

  get ended(): boolean {
    return this.actor.getSnapshot().matches("ended");
  }

  get pastCutOff(): boolean {
    return this.actor.getSnapshot().hasTag("pastCutOff");
  }

  /** Whether the event cut the period short. */
  interrupt(type: PeriodEvent["type"]): boolean {
    this.actor.send({ type });
    return this.actor.getSnapshot().matches("cancelled");
  }
}
