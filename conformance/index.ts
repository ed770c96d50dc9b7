// All that `import ... from "legspec"` offers. Everything else is reached through the command line.
import type { Adapter } from "./adapters/adapter";
import * as reference from "./adapters/reference";

export type { Event, Reply } from "../spec/protocol/replies";
export type { Request } from "../spec/protocol/requests";
export type { Adapter, AdapterFactory } from "./adapters/adapter";
export type { Report } from "./runner/result";

/** A new instance of the reference model. */
export function referenceAdapter(): Adapter {
  return reference.referenceAdapter();
}
