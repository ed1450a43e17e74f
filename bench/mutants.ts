import { cpSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const SOURCES = [
  "app/api",
  "config",
  "db",
  "drizzle",
  "lib",
  "messages",
  "payment",
  "scripts",
  "simulator",
  "tests",
  "package.json",
  "tsconfig.json",
  "tsconfig.tests.json",
];

/** Edits that take a guard out, to show that the convergence test would notice. */
export const MUTANTS: Readonly<Record<string, [file: string, guard: string, replacement: string][]>> = {
  // Whichever snapshot is delivered last wins.
  ordering: [
    [
      "payment/rules/ordering.ts",
      "if (isFinal(stored) !== isFinal(content)) return isFinal(content) ? stamp : null;",
      "return stamp;",
    ],
  ],
  // Either guard alone stops a duplicate, so both go: the event's id, and the payment's.
  dedupe: [
    ["payment/intake/inbox.ts", "setWhere: isUnfinished,", ""],
    ["payment/store/write-payment.ts", "row.providerId === fact.id", "false"],
    ["drizzle/0000_billing.sql", 'CONSTRAINT "payments_provider_id" UNIQUE("provider","provider_id")', "CHECK (true)"],
  ],
};

/** A copy of the project with one guard taken out. The caller removes it. */
export function mutatedCopy(name: string): string {
  const edits = Object.hasOwn(MUTANTS, name) ? MUTANTS[name] : undefined;
  if (!edits) throw new Error(`--without takes one of: ${Object.keys(MUTANTS).join(", ")}.`);
  const copy = mkdtempSync(join(tmpdir(), "keelson-mutant-"));
  for (const source of SOURCES) cpSync(join(ROOT, source), join(copy, source), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  for (const [file, guard, replacement] of edits) {
    const text = readFileSync(join(copy, file), "utf8");
    if (!text.includes(guard)) throw new Error(`${file} no longer has the guard to take out: ${guard}`);
    writeFileSync(join(copy, file), text.replace(guard, replacement));
  }
  return copy;
}
