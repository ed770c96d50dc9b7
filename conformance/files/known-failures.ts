import { unknownName } from "../../spec/protocol/nearest";
import { RULEBOOK_IDS } from "../../spec/rulebooks";

const VERSION = "1";
const HEADING = `# legspec known failures, version ${VERSION}`;

/** The run ids of a list: one a line, with comments after a `#`. A list with no heading is of version 1. */
export function parseKnownFailures(text: string, path: string): Set<string> {
  const ids = new Set<string>();
  text.split("\n").forEach((line, index) => {
    const fault = faultIn(line);
    if (fault) throw new Error(`${path}:${index + 1}: ${fault}`);
    if (idOn(line) !== "") ids.add(idOn(line));
  });
  return ids;
}

/** The list of just these ids. What stays of the old list keeps its place and its comments. */
export function writeKnownFailures(ids: ReadonlySet<string>, old = ""): string {
  const lines = old.trim() === "" ? [] : old.trimEnd().split("\n");
  const kept = lines.filter((line) => (idOn(line) === "" ? !versionOn(line) : ids.has(idOn(line))));
  const listed = new Set(kept.map(idOn));
  const added = [...ids].filter((id) => !listed.has(id)).sort();
  return `${[HEADING, ...kept, ...added].join("\n")}\n`;
}

function idOn(line: string): string {
  return (line.split("#", 1)[0] ?? "")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .normalize();
}

function versionOn(line: string): string | undefined {
  return /^\s*#\s*legspec known failures, version (\d+)/i.exec(line)?.[1];
}

function faultIn(line: string): string | undefined {
  const version = versionOn(line) ?? VERSION;
  if (version !== VERSION)
    return `this list is of version ${version}, and this legspec reads version ${VERSION}`;
  const id = idOn(line);
  if (id === "") return undefined;
  const rulebook = /^([^\s/]+)\/[^\s/]*\/[^\s/]+$/.exec(id)?.[1];
  if (!rulebook)
    return `expected one id, as RULEBOOK/FILE/SCENARIO, but got ${JSON.stringify(id.slice(0, 200))}`;
  return RULEBOOK_IDS.includes(rulebook) ? undefined : unknownName("rulebook", rulebook, RULEBOOK_IDS);
}
