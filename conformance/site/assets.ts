import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../files/package-root";

/** A script or style sheet as `npm run build` bundled it, so that an installed package needs no bundler. */
export function bundled(name: string): string {
  return readFileSync(join(packageRoot, "dist", "browser", name), "utf8");
}
