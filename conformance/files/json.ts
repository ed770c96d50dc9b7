import type { z } from "zod";
import { isObject, parseWith } from "../../spec/protocol/parse";
import { readText } from "./read";

/** One of the JSON formats that legspec stores. */
export interface Format<Value> {
  readonly name: string;
  readonly version: number;
  readonly schema: z.ZodType<Value>;
}

export function readJson<Value>(path: string, format: Format<Value>): Value {
  return parseJson(readText(path), path, format);
}

export function parseJson<Value>(
  text: string,
  path: string,
  { name, version, schema }: Format<Value>,
): Value {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(syntaxFault(text, path, (error as SyntaxError).message));
  }
  // Before the rest, because a newer file may differ in any way.
  if (isObject(json) && typeof json.version === "number" && json.version !== version) {
    throw new Error(
      `${path}: this ${name} is of version ${json.version}, and this legspec reads version ${version}`,
    );
  }
  const parsed = parseWith(schema, json);
  if ("error" in parsed) throw new Error(`${path}: not a legspec ${name}: ${parsed.error}`);
  return parsed.value;
}

function syntaxFault(text: string, path: string, message: string): string {
  if (text.trim() === "") return `${path}: the file is empty`;
  const position = /at position (\d+)/.exec(message)?.[1];
  const line = position === undefined ? "" : `:${text.slice(0, Number(position)).split("\n").length}`;
  const hint = /[“”]/.test(text) ? "; JSON takes only straight quotes" : "";
  return `${path}${line}: not JSON: ${message.replace(/( in JSON)? at position.*/, "").replace(/\s+/g, " ")}${hint}`;
}
