// The last step of `npm ci`. npm links the binaries of dependencies, but not a project's own.
import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageRoot } from "../files/package-root";

const binary = join(__dirname, "main.js");
const link = join(packageRoot, "node_modules/.bin/legspec");

chmodSync(binary, 0o755);
// Windows runs no link to a script, and `npx legspec` finds the binary there without one.
if (process.platform !== "win32") {
  rmSync(link, { force: true });
  symlinkSync(relative(dirname(link), binary), link);
}
