import { runCommand } from "./lib/run-command";
import { ask, askToApply } from "./setup/ask";
import { openDraft } from "./setup/draft";
import { answersOf, HELP, readFlags } from "./setup/flags";
import { isUnderGit, refuseUncommittedWork } from "./setup/git";
import { plan } from "./setup/plan";
import { readProject } from "./setup/project";
import { describePlan, describeRest } from "./setup/report";

await runCommand(async () => {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) return console.log(HELP);
  const draft = openDraft();
  const project = await readProject(draft);
  const given = answersOf(flags, project);

  const asks = !flags.yes && process.stdin.isTTY && process.stdout.isTTY;
  if (!flags["dry-run"]) {
    if (!asks && !flags.yes) {
      throw new Error("There is no terminal to ask in. Add --yes to go by the flags, or --dry-run to see the plan.");
    }
    refuseUncommittedWork();
  }

  const changes = plan(draft, project, asks ? await ask(given, project) : given);
  if (Object.values(draft.changes()).flat().length === 0) return console.log("There is nothing to change.");
  console.log(`\n${describePlan(draft, changes)}\n`);
  if (flags["dry-run"]) return console.log("This was a dry run. Nothing was changed.");
  if (!isUnderGit()) console.log("This folder is not under git, so only a copy of it can bring a file back.\n");
  if (asks && !(await askToApply())) return console.log("Nothing was changed.");

  draft.apply();
  console.log(describeRest(draft, changes));
});
