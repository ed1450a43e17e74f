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
  for (const [index, line] of wholeLines(file).entries()) {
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

/**
 * Text after the last newline is a write that a kill cut short, and nobody was told of that transaction.
 * Split as bytes, because a long run's file can outgrow the longest string.
 */
function wholeLines(file: string): string[] {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  const lines: string[] = [];
  for (let start = 0, end = bytes.indexOf("\n"); end !== -1; start = end + 1, end = bytes.indexOf("\n", start)) {
    lines.push(bytes.toString("utf8", start, end));
  }
  return lines;
}
