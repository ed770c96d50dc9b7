import { initialTransition, transition, type AnyStateMachine } from "xstate";

/** A state of a machine without context, with the states that each event leads to. */
export interface State<Name extends string, Event extends string> {
  readonly name: Name;
  readonly final: boolean;
  /** Throws if the machine has no such transition. */
  after(event: Event): State<Name, Event>;
}

/** Asks the machine once for each transition: an actor for every order would cost more than matching it. */
export function tabulate<Name extends string, Event extends string>(
  machine: AnyStateMachine,
): State<Name, Event> {
  const states = new Map<Name, State<Name, Event>>();
  const visit = (name: Name): State<Name, Event> => {
    const known = states.get(name);
    if (known) return known;
    const snapshot = machine.resolveState({ value: name, context: {} });
    const next = new Map<Event, State<Name, Event>>();
    const state = {
      name,
      final: snapshot.status === "done",
      after: (event: Event) => next.get(event) ?? impossible(`${machine.id}: no ${event} when ${name}`),
    };
    states.set(name, state);
    for (const type of (machine.events as Event[]).filter((type) => snapshot.can({ type }))) {
      next.set(type, visit(transition(machine, snapshot, { type })[0].value as Name));
    }
    return state;
  };
  return visit(initialTransition(machine)[0].value as Name);
}

function impossible(message: string): never {
  throw new Error(message);
}
