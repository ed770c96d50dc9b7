import { Engine } from "../../model/engine";
import { connect } from "../runner/connection";
import { play } from "../runner/play";
import type { Exchange, Result } from "../runner/result";
import type { Run } from "../runner/select";

export type NewEngine = () => Pick<Engine, "handle">;

/** One run of the suite, as `legspec run` plays and judges it. */
export async function judge(
  { scenario, rulebook }: Run,
  newEngine: NewEngine,
  onExchange?: (exchange: Exchange) => void,
): Promise<Result> {
  const engine = newEngine();
  const connection = await connect(() => ({ send: (request) => engine.handle(request) }), { onExchange });
  const result = await play(scenario, rulebook, connection);
  await connection.close();
  return result;
}

const transcripts = new Map<Run, { readonly request: unknown; readonly reply: string }[]>();

/** An engine that answers a run exactly as the reference does gets its verdict, and is far quicker to spot. */
export async function answersAsReference(run: Run, newEngine: NewEngine): Promise<boolean> {
  let transcript = transcripts.get(run);
  if (!transcript) {
    const exchanges: Exchange[] = [];
    await judge(
      run,
      () => new Engine(),
      (each) => exchanges.push(each),
    );
    transcript = exchanges.map(({ request, reply }) => ({ request, reply: JSON.stringify(reply) }));
    transcripts.set(run, transcript);
  }
  const engine = newEngine();
  return transcript.every(({ request, reply }) => JSON.stringify(engine.handle(request)) === reply);
}
