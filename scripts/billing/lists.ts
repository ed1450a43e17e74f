import { parseArgs } from "node:util";
import { formatMoney } from "@/config/money";
import { type ListName, lists } from "@/lib/admin/lists";
import { type Command, printJson } from "./command";

/** One of the admin panel's lists. */
export function listCommand(name: ListName): Command {
  const { columns, filters, read } = lists[name];
  return {
    usage: `[--search <text>] [--status ${filters.join("|")}] [--limit 25] [--json]`,
    summary: `Lists ${name}, newest first.`,

    async run(args) {
      const text = { type: "string" } as const;
      const { values } = parseArgs({
        args,
        options: { search: text, status: text, limit: text, json: { type: "boolean" } },
      });
      const [filter, limit] = [values.status?.trim().toLowerCase(), Number(values.limit ?? 25)];
      if (filter && !filters.includes(filter)) throw new Error(`--status takes one of: ${filters.join(", ")}.`);
      if (!Number.isInteger(limit) || limit < 1 || limit > 100_000)
        throw new Error("--limit takes a whole number from 1 to 100000.");
      const { rows, next } = await read({ search: values.search, filter, limit });
      if (values.json) return printJson(rows.map(({ position: _, ...row }) => row));
      if (rows.length === 0) return console.log(`There are no such ${name}.`);
      const shown = (row: (typeof rows)[number], [column, kind]: [string, string]): [string, unknown] => {
        const cell = row[column] ?? "";
        return [
          column,
          kind === "money"
            ? formatMoney(Number(cell), String(row.currency), "en")
            : kind === "date"
              ? String(cell).slice(0, 10)
              : cell,
        ];
      };
      console.table(rows.map((row) => Object.fromEntries(Object.entries(columns).map((column) => shown(row, column)))));
      if (next) console.log("There are more. Raise --limit.");
    },
  };
}
