import { referenceAdapter } from "../adapters/reference";
import { connect, type Connection } from "../runner/connection";
import type { PlayOptions } from "../runner/play";
import { isFailure, type Result } from "../runner/result";
import { selectRuns } from "../runner/select";
import { playSuite } from "../runner/suite";
import { parseFeature } from "../steps/parse-feature";

/** The first failure of each, if it has one. */
export interface Replay {
  readonly engine?: Result | undefined;
  readonly reference?: Result | undefined;
}

/** Plays a written feature as `legspec run` would, so that nothing is claimed of it that was not seen. */
export async function replay(
  text: string,
  file: string,
  fresh: Connection,
  options: PlayOptions,
): Promise<Replay> {
  const runs = selectRuns(parseFeature(text, file));
  const failureOn = async (connection: Connection): Promise<Result | undefined> =>
    (await playSuite(runs, connection, options)).results.find(isFailure);
  return {
    engine: await failureOn(fresh),
    reference: await failureOn(await connect(() => referenceAdapter())),
  };
}
