import {
  AstBuilder,
  compile as picklesOf,
  Errors,
  GherkinClassicTokenMatcher,
  Parser,
} from "@cucumber/gherkin";
import { IdGenerator, type Feature, type GherkinDocument } from "@cucumber/messages";
import { withUniqueIds } from "./ids";
import { pickleReader, sectionsOf, type Section } from "./pickle";
import type { Scenario } from "./scenario";
import { StepError } from "./step-error";
import { findPhrase } from "./vocabulary";

/** Throws a StepError if the text is not Gherkin, or if Gherkin would silently drop a part of it. */
export function parseFeature(text: string, file: string): Scenario[] {
  const plain = text
    .replace(/[\ufeff\u200b]/g, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[\p{Zs}\t]/gu, " ");
  const newId = IdGenerator.incrementing();
  const document = parseGherkin(plain, file, newId);
  if (!document.feature) return [];
  for (const section of [document.feature, ...sectionsOf(document.feature)])
    checkNothingIsLost(section, plain, file);
  return withUniqueIds(picklesOf(document, file, newId).map(pickleReader(document.feature, file)));
}

function parseGherkin(text: string, file: string, newId: IdGenerator.NewId): GherkinDocument {
  try {
    return new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    if (!(error instanceof Errors.GherkinException)) throw error;
    const first = (error.errors?.[0] ?? error) as Errors.GherkinException;
    const cause = first.message
      .replace(/^\(\d+:\d+\): /, "")
      .replace(
        /^expected: #.*?, got /,
        "expected a Gherkin keyword such as Feature:, Scenario: or Given, but got ",
      );
    throw new StepError(file, first.location?.line ?? 1, cause.slice(0, 300));
  }
}

function checkNothingIsLost(section: Feature | Section, text: string, file: string): void {
  const { line } = section.location;
  // After a mistyped keyword, Gherkin takes the steps for a description.
  const swallowed = section.description
    .split("\n")
    .find((prose) => findPhrase(prose.trim().replace(/^\S+\s+/, "")));
  if (swallowed !== undefined) {
    const cause = "this step is read as a description; check its keyword and the Scenario: line above it";
    throw new StepError(file, text.split("\n").indexOf(swallowed, line) + 1 || line, cause);
  }
  const empty = "examples" in section && section.examples.find(({ tableBody }) => tableBody.length === 0);
  if (empty) throw new StepError(file, empty.location.line, "these examples have no rows");
  const documented = "steps" in section && section.steps.find(({ docString }) => docString);
  if (documented) throw new StepError(file, documented.location.line, "no step takes a doc string");
}
