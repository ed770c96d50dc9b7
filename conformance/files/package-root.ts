import { existsSync } from "node:fs";
import { join } from "node:path";

const above = join(__dirname, "..", "..");

/** The folder of our package.json, whether this runs from the sources or from dist. */
export const packageRoot = existsSync(join(above, "package.json")) ? above : join(above, "..");
