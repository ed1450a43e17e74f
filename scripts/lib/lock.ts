import { execFileSync } from "node:child_process";
import { linkSync, readFileSync, rmSync } from "node:fs";
import { readJson, writeJson } from "./files";

type Holder = { pid: number; identity: string };

/** A live process's start time and command line, which tell it from a later one with the same pid. */
export function identify(pid: number): string | undefined {
  try {
    if (process.platform === "linux") {
      const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
      const [state, ...fields] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
      return state === "Z" ? undefined : `${fields[18]} ${readFileSync(`/proc/${pid}/cmdline`, "utf8")}`;
    }
    if (process.platform === "win32") return process.kill(pid, 0) && "running";
    return execFileSync("ps", ["-ww", "-o", "lstart=,command=", "-p", String(pid)], { encoding: "utf8" });
  } catch {
    return undefined;
  }
}

/** The pid of the live process that holds the lock, if any does. */
export function lockHolder(file: string): number | undefined {
  const holder = readJson<Holder>(file);
  return holder?.identity && identify(holder.pid) === holder.identity ? holder.pid : undefined;
}

/** Takes the lock, also from a holder that died, and returns the function that releases it. */
export function acquireLock(file: string, refusal: (pid: number) => string): () => void {
  const claim = `${file}.claim-${process.pid}`;
  writeJson(claim, { pid: process.pid, identity: identify(process.pid) });
  try {
    for (;;) {
      try {
        linkSync(claim, file);
        return () => rmSync(file, { force: true });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
      const pid = lockHolder(file);
      if (pid) throw new Error(refusal(pid));
      rmSync(file, { force: true });
    }
  } finally {
    rmSync(claim);
  }
}
