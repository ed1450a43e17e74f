import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

function git(...args: string[]): { ok: boolean; output: string; problem: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, { encoding: "utf8" });
  return { ok: status === 0, output: stdout ?? "", problem: error?.message ?? stderr };
}

/** A folder that merely lies inside another repository, which tracks none of it, is not under git. */
export function isUnderGit(): boolean {
  return existsSync(".git") || git("ls-files", "--error-unmatch", "package.json").ok;
}

/** Git is the only way back from a deletion, so all work must be in it. */
export function refuseUncommittedWork(): void {
  if (!isUnderGit()) return;
  const { ok, output, problem } = git("status", "--short", "--untracked-files=normal", "--", ".");
  if (!ok) throw new Error(`Git could not say whether your work is committed, so nothing was changed.\n${problem}`);
  if (!output) return;
  const lines = output.trimEnd().split("\n");
  const more = lines.length > 10 ? [`and ${lines.length - 10} more`] : [];
  const advice = "Setup deletes files, and you have uncommitted work. Commit or stash it, then run setup again.";
  throw new Error([advice, ...lines.slice(0, 10), ...more].join("\n"));
}
