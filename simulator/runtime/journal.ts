import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Row } from "./table";

export type Change = [table: string, id: string, row: Row | null];

export interface Journal {
  /** What earlier runs left, by table and id. */
  saved: Map<string, Map<string, Row>>;
  append(changes: Change[]): void;
}

export function writeAtomically(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.tmp`, text);
  renameSync(`${file}.tmp`, file);
}

/** One line per transaction, so that saving costs the size of the change. Opening drops what was overwritten. */
export function openJournal(file: string): Journal {
  const saved: Journal["saved"] = new Map();
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
  // Text after the last newline is a write that a kill cut short. Nobody was told of that transaction.
  for (const [index, line] of lines.slice(0, -1).entries()) {
    try {
      for (const [table, id, row] of JSON.parse(line) as Change[]) {
        const rows = saved.get(table) ?? new Map<string, Row>();
        saved.set(table, rows);
        if (row) rows.set(id, row);
        else rows.delete(id);
      }
    } catch (cause) {
      throw new Error(`Line ${index + 1} of ${file} is damaged. Move the file away to start afresh.`, { cause });
    }
  }
  const toLine = (changes: Change[]): string => `${JSON.stringify(changes)}\n`;
  const compact = [...saved].flatMap(([table, rows]) => [...rows].map(([id, row]) => toLine([[table, id, row]])));
  writeAtomically(file, compact.join(""));
  return { saved, append: (changes) => appendFileSync(file, toLine(changes)) };
}
