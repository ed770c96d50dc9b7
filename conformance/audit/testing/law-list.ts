import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LAWS } from "../../../spec/laws";

export const PAGE = join(__dirname, "../../../docs/laws.md");

const GENERATED = /(?<=<!-- prettier-ignore-start -->\n).*(?=<!-- prettier-ignore-end -->)/s;

export function withCurrentLaws(page: string): string {
  if (!GENERATED.test(page)) throw new Error(`${PAGE} has no place for the laws`);
  const rows = LAWS.map(({ id, statement }) => `| \`${id}\` | ${statement} |`);
  return page.replace(GENERATED, () => ["", "| Law | Says |", "| --- | --- |", ...rows, "", ""].join("\n"));
}

if (require.main === module) writeFileSync(PAGE, withCurrentLaws(readFileSync(PAGE, "utf8")));
