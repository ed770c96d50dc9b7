import { setup } from "xstate";
import type { Phase } from "../../spec/protocol/fields";
import { tabulate, type State } from "./tabulate";

/** The filings name the phases and not their order, so any may follow any other. */
export const phaseMachine = setup({ types: { events: {} as { type: Phase } } }).createMachine({
  id: "phase",
  initial: "open",
  on: { "pre-open": ".pre-open", opening: ".opening", open: ".open", halted: ".halted", closed: ".closed" },
  states: { "pre-open": {}, opening: {}, open: {}, halted: {}, closed: {} },
});

export type PhaseState = State<Phase, Phase>;

export const OPEN: PhaseState = tabulate(phaseMachine);
