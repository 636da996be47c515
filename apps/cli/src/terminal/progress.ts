import { isatty } from "node:tty";
import { streamsAreOne, warn } from "./streams.ts";

const STANDARD_ERROR = 2;
const REDRAW_MS = 100;
/** Without a terminal, the pause between lines starts at the first and doubles up to the second. */
const LOG_MS = { first: 5000, most: 60_000 };
const ERASE_LINE = "\r\x1b[K";

export interface StatusLine {
  show(text: string): void;
  /** Writes a line that stays, on a terminal or not. */
  log(text: string): void;
  clear(): void;
  /** The lines of `log` that whoever reads standard output has seen too. */
  readonly seen: ReadonlySet<string>;
}

/** One line on standard error that is drawn over itself, or in a log a new line now and then. A short run has none. */
export function statusLine(): StatusLine {
  const visible = isatty(STANDARD_ERROR) && process.env.TERM !== "dumb";
  const started = Date.now();
  let drawnAt = started;
  let pause = visible ? REDRAW_MS : LOG_MS.first;
  let drawn = false;
  const seen = new Set<string>();
  const clear = (): void => {
    if (drawn) process.stderr.write(ERASE_LINE);
    drawn = false;
  };
  return {
    show(text: string): void {
      if (Date.now() - drawnAt < pause) return;
      [drawnAt, drawn] = [Date.now(), visible];
      if (visible) {
        process.stderr.write(ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
      } else {
        pause = Math.min(2 * pause, LOG_MS.most);
        warn(`[${Math.round((drawnAt - started) / 1000)} s] ${text}`);
      }
    },
    log(text: string): void {
      clear();
      warn(text);
      if (streamsAreOne()) seen.add(text);
    },
    clear,
    seen,
  };
}
