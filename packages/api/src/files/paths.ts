import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";

/** A path from a problem file, which may have been typed on Windows. */
export function pathFrom(directory: string, typed: string): string {
  const path = isAbsolute(typed) ? typed : join(directory, typed);
  if (path === "-") return "./-";
  return existsSync(path) ? path : path.replaceAll("\\", "/");
}
