// An engine in which every order rests, unless its id names one of the faults below.
import { spawn } from "node:child_process";
import { appendFileSync, closeSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";
import { setInterval } from "node:timers";

const { stdout, stderr } = process;
const say = (...replies) => stdout.write(replies.map((reply) => `${JSON.stringify(reply)}\n`).join(""));
const accepted = ({ seq, id }) => ({ seq, events: [{ type: "accepted", id }] });
const notePid = (pid) => process.env.TOY_PIDS && appendFileSync(process.env.TOY_PIDS, `${pid}\n`);
const STAY = "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000)";

function pour(stream, text) {
  while (stream.write(text));
  stream.once("drain", () => pour(stream, text));
}

const FAULTS = {
  refuses: ({ seq, id }) => say({ seq, events: [{ type: "rejected", id, reason: "other" }] }),
  lacks: ({ seq }) => say({ seq, unsupported: "not today" }),
  crashes: () => process.exit(3),
  "is-killed": () => process.kill(process.pid, "SIGKILL"),
  "closes-stdout": () => closeSync(1),
  hangs: () => {
    process.on("SIGTERM", () => {});
    setInterval(() => {}, 1000);
    const helper = spawn(process.execPath, ["-e", STAY], { stdio: "ignore" });
    notePid(helper.pid);
  },
  echoes: (request) => say(request),
  logs: (request) => stdout.write("INFO \x1b[2J<matching>\n") && say(accepted(request)),
  floods: (request) => stderr.write("noise\n".repeat(2 ** 20), () => say(accepted(request))),
  "floods-and-dies": ({ id }) =>
    stderr.write(`${"noise\n".repeat(2 ** 20)}got ${id}\n`, () => process.exit(1)),
  "never-ends": () => pour(stdout, "x".repeat(2 ** 16)),
  miscounts: (request) => say(accepted({ ...request, seq: 99 })),
  repeats: (request) => say(accepted(request), accepted(request)),
  garbles: ({ seq, id }) => say({ seq, events: [{ type: "cancelled", id, quantity: "5", reason: "" }] }),
};

const ANSWERS = {
  hello: ({ seq }) =>
    say({ seq, protocol: 1, engine: { name: "toy", version: "1" }, rulebooks: ["ise-2011", "ise-2018"] }),
  reset: ({ seq }) => say({ seq, events: [] }),
  order: (request) => {
    stderr.write(`got ${request.id}\n`);
    const fault = FAULTS[request.id.replace(/\d+$/, "")];
    return fault ? fault(request) : say(accepted(request));
  },
  cancel: ({ seq, id }) => {
    const reply = { seq, events: [{ type: "cancelled", id, quantity: 5, reason: "requested" }] };
    say(reply, ...(id.startsWith("repeats-last") ? [reply] : []));
  },
};

notePid(process.pid);
createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  ANSWERS[request.type](request);
});
