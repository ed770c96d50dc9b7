import { CAPABILITIES } from "../spec/protocol/capabilities";
import { PROTOCOL_VERSION } from "../spec/protocol/fields";
import { unknownName } from "../spec/protocol/nearest";
import { parseRequest, seqOf } from "../spec/protocol/parse";
import type { HelloReply, Reply } from "../spec/protocol/replies";
import type { Request } from "../spec/protocol/requests";
import { RULEBOOKS } from "../spec/rulebooks";
import { settingOutOfBounds } from "../spec/rulebooks/bounds";
import type { Rulebook } from "../spec/rulebooks/rulebook";
import { Exchange } from "./exchange";
import { carryOut } from "./requests/carry-out";
import { Rules, type ClauseListener } from "./rules";

const ENGINE = { name: "legspec", version: "0.1.0" };

export interface EngineOptions {
  /** Hears of each clause as the model invokes it. */
  readonly onClause?: ClauseListener | undefined;
  /** The rulebooks to offer, in place of legspec's own. */
  readonly rulebooks?: readonly Rulebook[] | undefined;
}

/** The reference model: one reply for each request of the protocol. */
export class Engine {
  private exchange: Exchange | undefined;

  private readonly rulebooks: ReadonlyMap<string, Rulebook>;

  constructor(private readonly options: EngineOptions = {}) {
    this.rulebooks = new Map((options.rulebooks ?? RULEBOOKS).map((rulebook) => [rulebook.id, rulebook]));
  }

  /** Answers anything. What breaks the schema gets an error, and changes nothing. */
  handle(input: unknown): Reply {
    const parsed = parseRequest(input);
    return "error" in parsed ? { seq: seqOf(input), error: parsed.error } : this.apply(parsed.value);
  }

  /** Answers a request that is known to fit the schema. */
  apply(request: Request): Reply {
    const { seq } = request;
    if (request.type === "hello") return hello(seq, [...this.rulebooks.keys()]);
    if (request.type === "reset") return this.reset(request);
    return this.exchange ? carryOut(this.exchange, request) : { seq, error: 'send a "reset" first' };
  }

  private reset({ seq, rulebook: id, settings }: Extract<Request, { type: "reset" }>): Reply {
    const rulebook = this.rulebooks.get(id);
    if (!rulebook)
      return { seq, error: `rulebook: ${unknownName("rulebook", id, [...this.rulebooks.keys()])}` };
    const rules = new Rules(rulebook, settings, this.options.onClause);
    if (settings) rules.applies("ise-722.07-settings");
    const outOfBounds = settingOutOfBounds(rulebook, settings);
    if (outOfBounds) {
      rules.invoke(outOfBounds.clause);
      return { seq, error: outOfBounds.message };
    }
    this.exchange = new Exchange(rules);
    return { seq, events: [] };
  }
}

function hello(seq: number, rulebooks: string[]): HelloReply {
  const capabilities = Object.keys(CAPABILITIES);
  return { seq, protocol: PROTOCOL_VERSION, engine: ENGINE, rulebooks, capabilities };
}
