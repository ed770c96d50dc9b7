import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "./file-error";

/** Writes a file whole or not at all, and makes its folder if need be. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  try {
    const { target, old } = prepare(path);
    // A pipe or a device must not be replaced by a file.
    if (old && !old.isFile()) return fs.writeFileSync(path, content);
    const draft = join(dirname(target), `.legspec-${process.pid}.tmp`);
    try {
      fs.writeFileSync(draft, content, { mode: old?.mode });
      fs.renameSync(draft, target);
    } catch (error) {
      fs.rmSync(draft, { force: true });
      throw error;
    }
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Finds out before a long run what `writeWhole` would find out after it. */
export function checkWritable(path: string): void {
  try {
    const { target, old } = prepare(path);
    fs.accessSync(old && !old.isFile() ? path : dirname(target), fs.constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function prepare(path: string): { target: string; old: fs.Stats | undefined } {
  if (path === "") throw new Error("the name is empty");
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Error("it is a folder");
  if (!old) fs.mkdirSync(dirname(path), { recursive: true });
  return { target: old?.isFile() ? fs.realpathSync(path) : path, old };
}
