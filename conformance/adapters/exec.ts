import { spawn } from "node:child_process";
import type { AdapterFactory } from "./adapter";
import { ChildAdapter } from "./child";
import { OWN_GROUP } from "./process-group";

/** An engine that a shell command starts, and that speaks the protocol on stdin and stdout. */
export function execAdapter(command: string): AdapterFactory {
  return () => {
    const child = spawn(command, { shell: true, detached: OWN_GROUP });
    return new ChildAdapter(child, child.stdout, [child.stderr]);
  };
}
