export interface Progress {
  show(text: string): void;
  /** Call before anything else is printed. */
  clear(): void;
}

type Stream = Pick<NodeJS.WriteStream, "write"> & { readonly isTTY?: boolean; readonly columns?: number };

const TERMINAL_EVERY_MS = 100;
const LOG_EVERY_MS = 10_000;

/** One line that is redrawn on a terminal, and an occasional line in a log. A short run shows none. */
export function progressOn(stream: Stream = process.stderr, now = () => performance.now()): Progress {
  const redraws = stream.isTTY && process.env.TERM !== "dumb";
  let shownAt = now();
  let drawn = 0;
  return {
    show(text) {
      if (now() - shownAt < (redraws ? TERMINAL_EVERY_MS : LOG_EVERY_MS)) return;
      shownAt = now();
      if (!redraws) return void stream.write(`${text}\n`);
      const line = text.padEnd(drawn).slice(0, (stream.columns || 80) - 1);
      stream.write(`\r${line}`);
      drawn = line.length;
    },
    clear() {
      if (drawn > 0) stream.write(`\r${" ".repeat(drawn)}\r`);
      drawn = 0;
    },
  };
}
