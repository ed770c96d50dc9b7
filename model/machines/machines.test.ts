import assert from "node:assert/strict";
import { test } from "node:test";
import { createMachine } from "xstate";
import { adjacencyMapToArray, getAdjacencyMap, getStateNodes } from "xstate/graph";
import { MACHINES } from ".";
import { sequences } from "../testing/enumerate";
import { Clock } from "./clock";
import { orderMachine, RECEIVED } from "./order";
import { Period } from "./period";
import { OPEN, phaseMachine } from "./phase";

// The one guard of any machine asks whether there is a cut-off.
const INPUTS = [{ periodMs: 3 }, { periodMs: 3, cutOffMs: 2 }];
const ALL = MACHINES.map(({ machine }) => machine);
const TIMED = ALL.filter((machine) => machine !== orderMachine && machine !== phaseMachine);

const nameOf = (state) => JSON.stringify(state.value);
const isTimer = ({ event }) => event.type.startsWith("xstate.after.");

/** The states that a machine can reach, and the transitions that it takes from them. */
function graphOf(machine, input?) {
  const adjacency = getAdjacencyMap(machine, { input });
  const edges = adjacencyMapToArray(adjacency).filter(({ state, event }) => state.can(event));
  return {
    states: Object.values(adjacency).map(({ state }) => state),
    edges,
    from: (state) => edges.filter((edge) => nameOf(edge.state) === nameOf(state)),
  };
}

function unreachable(machine) {
  const reached = INPUTS.flatMap((input) => graphOf(machine, input).states);
  return getStateNodes(machine)
    .map(({ path }) => path.join("."))
    .filter((path) => !reached.some((state) => state.matches(path)));
}

/** Why a machine might never end: a state that no timer leads out of, or a loop, which would start a timer anew. */
function endless(machine, input) {
  const { states, from } = graphOf(machine, input);
  const walk = (state, path) => {
    const name = nameOf(state);
    if (path.includes(name)) return [`a loop through ${name}`];
    if (state.status !== "done" && !from(state).some(isTimer)) return [`no timer in ${name}`];
    return from(state).flatMap(({ nextState }) => walk(nextState, [...path, name]));
  };
  return walk(states[0], []);
}

/** Where a table and its machine disagree, over every state and every event. */
function differences(machine, first) {
  const { states, from } = graphOf(machine);
  const rows = new Map([[states[0].value, first]]);
  const found = first.name === states[0].value ? [] : ["the first state"];
  for (const state of states) {
    const row = rows.get(state.value);
    if (!row) continue;
    if (row.final !== (state.status === "done")) found.push(`${row.name}: final`);
    for (const type of machine.events) {
      const due = from(state).find(({ event }) => event.type === type)?.nextState.value;
      const next = attempt(() => row.after(type));
      if (next?.name !== due) found.push(`${row.name}: ${type}`);
      else if (next && next !== (rows.get(due) ?? next)) found.push(`${due}: two rows`);
      else if (next) rows.set(due, next);
    }
  }
  return found;
}

function attempt(step) {
  try {
    return step();
  } catch {
    return undefined;
  }
}

const faulty = (states) =>
  createMachine({ initial: "running", states: { ...states, ended: { type: "final" } } });

test("every state of every machine is reachable", (t) => {
  for (const machine of ALL) assert.deepEqual(unreachable(machine), [], machine.id);
  const states = ALL.flatMap((machine) => getStateNodes(machine));
  t.diagnostic(`${ALL.length} machines, ${states.length} states`);
});

test("a state that nothing leads to is found", () => {
  assert.deepEqual(unreachable(faulty({ running: { on: { stop: "ended" } }, paused: {} })), ["paused"]);
});

test("no auction or exposure can stay open for ever", (t) => {
  for (const machine of TIMED)
    for (const input of INPUTS) assert.deepEqual(endless(machine, input), [], machine.id);
  t.diagnostic(`${TIMED.length} timed machines`);
});

test("a state without a timer, and an event that restarts one, are found", () => {
  const paused = faulty({ running: { after: { 1: "ended" }, on: { pause: "paused" } }, paused: {} });
  assert.deepEqual(endless(paused, {}), ['no timer in "paused"']);
  const extend = { target: "running", reenter: true };
  const extended = faulty({ running: { after: { 1: "ended" }, on: { extend } } });
  assert.deepEqual(endless(extended, {}), ['a loop through "running"']);
});

test("on the clock, a period that is not cut short ends at its deadline, whatever came before", (t) => {
  let runs = 0;
  for (const machine of TIMED) {
    for (const input of INPUTS) {
      for (const steps of sequences(["wait", "cancel", "stopTrading"] as const, input.periodMs)) {
        const clock = new Clock();
        const period = new Period(machine, clock, input);
        let cutShort = false;
        for (const step of steps) {
          if (step !== "wait") cutShort ||= period.interrupt(step);
          clock.advance(1, () => {});
          assert.equal(period.ended, !cutShort && clock.now === input.periodMs, `${machine.id}: ${steps}`);
        }
        runs++;
      }
    }
  }
  t.diagnostic(`${runs} runs`);
});

test("an order that is not finished can always be rejected or cancelled", () => {
  const { states, from } = graphOf(orderMachine);
  const ends = ({ nextState }) => ["rejected", "cancelled"].includes(nextState.value);
  const stuck = states.filter((state) => state.status !== "done" && !from(state).some(ends));
  assert.deepEqual(stuck.map(nameOf), []);
});

test("the tables of orders and phases equal their machines", (t) => {
  for (const [machine, table] of [
    [orderMachine, RECEIVED],
    [phaseMachine, OPEN],
  ]) {
    assert.deepEqual(differences(machine, table), []);
    const { states, edges } = graphOf(machine);
    t.diagnostic(
      `${machine.id}: ${states.length} states by ${machine.events.length} events, ${edges.length} transitions`,
    );
  }
});

test("a table with a transition too many or too few is found", () => {
  const changed = (event, after) => ({
    ...RECEIVED,
    after: (type) => (type === event ? after() : RECEIVED.after(type)),
  });
  const filledAtOnce = changed("fill", () => RECEIVED.after("accept").after("fill"));
  assert.deepEqual(differences(orderMachine, filledAtOnce), ["received: fill"]);
  assert.deepEqual(differences(orderMachine, changed("reject", assert.fail)), ["received: reject"]);
});
