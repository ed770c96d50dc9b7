import assert from "node:assert/strict";
import { test } from "node:test";
import { Engine } from "../../model/engine";
import { bound, counted, product } from "../../model/testing/enumerate";
import { Auditor } from "../../spec/laws/auditor";
import { advance, CALL, SPREAD } from "../../spec/laws/testing/shorthand";
import { placed } from "./testing/placed";
import { UNIVERSES } from "./testing/universes";

const DEPTH = bound(2, 4);

/** Runs every timer out, and has the laws judge what is left on the books. */
const AFTER = [
  advance(30_000),
  { type: "view", instrument: CALL },
  { type: "view", ...SPREAD },
  { type: "notices" },
];

/** Plays every sequence of DEPTH moves, and so every shorter one, until a law is broken. */
function explore({ resets, before, moves }, asRead = (command) => command) {
  const [engine, auditor] = [new Engine(), new Auditor()];
  const tally = { played: 0, fills: 0, clauses: new Set() };
  for (const [rulebook, settings] of resets) {
    for (const sequence of product(placed(moves, DEPTH))) {
      const commands = [{ type: "reset", rulebook, settings }, ...before, ...sequence, ...AFTER];
      for (const [seq, command] of commands.entries()) {
        const reply = engine.apply({ seq, ...asRead(command) });
        const [breach] = auditor.check({ seq, ...command }, reply);
        if (breach) {
          const requests = commands.slice(0, seq + 1).map((each, seq) => JSON.stringify({ seq, ...each }));
          return { ...tally, breach: [`${breach.law}: ${breach.message}`, ...requests].join("\n") };
        }
        for (const { type, clause } of reply.events) {
          tally.clauses.add(clause);
          if (type === "fill") tally.fills++;
        }
      }
      tally.played++;
    }
  }
  return tally;
}

for (const whole of UNIVERSES) {
  const universe = { ...whole, resets: bound(whole.resets.slice(0, 1), whole.resets) };
  const { name, moves, resets, reaches, fault } = universe;
  test(`${name}: every sequence of ${DEPTH} of ${moves.length} commands keeps the laws`, (t) => {
    const { breach, played, fills, clauses } = explore(universe);
    if (breach) assert.fail(breach);
    assert.equal(played, resets.length * moves.length ** DEPTH);
    assert.deepEqual(
      reaches.filter((clause) => !clauses.has(clause)),
      [],
    );
    const rulebooks = resets.map(([rulebook]) => rulebook).join(", ");
    t.diagnostic(`${counted(played)} sequences with ${counted(fills)} fills, under ${rulebooks}`);
  });

  test(`${name}: an engine that misreads a request breaks a law`, () => {
    assert.ok(explore(universe, fault).breach);
  });
}
