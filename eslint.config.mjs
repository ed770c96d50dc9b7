import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const tests = ["**/*.test.ts", "**/*.system.ts", "**/testing/**"];

const folder = (name, message) => ({ regex: `(^|/)${name}(/|$)`, message });
const nodeApi = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "spec and model must run in a browser.",
};
const barImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const impure = ["process", "Buffer", "require", "global", "globalThis", "Date", "performance", "crypto"];
const timers = ["setTimeout", "setInterval", "setImmediate"];
const purity = {
  "no-restricted-globals": ["error", ...impure, ...timers, "window", "document", "fetch", "console"],
  "no-restricted-properties": ["error", { object: "Math", property: "random" }],
  "no-restricted-syntax": ["error", "ImportExpression"],
};

export default defineConfig(
  { ignores: ["dist", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.ts"],
    ignores: tests,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
      "max-depth": ["error", 3],
      "max-lines": ["error", 300],
    },
  },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["cucumber.js"], languageOptions: { sourceType: "commonjs" } },

  // The three walls.
  {
    files: ["spec/**"],
    ignores: tests,
    rules: {
      ...purity,
      ...barImports(nodeApi, folder("(model|conformance)", "A law never calls the code that it judges.")),
    },
  },
  {
    files: ["model/**"],
    ignores: tests,
    rules: {
      ...purity,
      ...barImports(nodeApi, folder("(conformance|laws)", "The model shares no code with its judges.")),
    },
  },
  {
    files: ["conformance/steps/**", "conformance/runner/**"],
    ignores: tests,
    rules: barImports(folder("model", "Steps and the runner know only the Adapter interface.")),
  },
);
