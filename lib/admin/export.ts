import "server-only";
import { currencyExponent } from "@/config/money";
import { toCsv } from "@/lib/csv";
import type { List, ListQuery } from "@/lib/lists";

const BATCH = 1000;

/** The whole list, a batch at a time. Money is in major units, with its currency beside it. */
export function listAsCsv({ columns, read }: List, query: ListQuery): ReadableStream<Uint8Array> {
  const names = [...Object.keys(columns), ...(Object.values(columns).includes("money") ? ["currency"] : [])];
  let after: string | undefined;
  return new ReadableStream({
    // Without the mark, Excel misreads anything that is not ASCII.
    start: (controller) => controller.enqueue(Buffer.from(`\uFEFF${toCsv([names])}`)),
    async pull(controller) {
      const { rows, next } = await read({ ...query, after, limit: BATCH });
      const cells = rows.map((row) =>
        names.map((name) => {
          const cell = row[name] ?? null;
          return columns[name] === "money" && cell !== null
            ? Number(cell) / 10 ** currencyExponent(String(row.currency))
            : cell;
        }),
      );
      controller.enqueue(Buffer.from(toCsv(cells)));
      after = next ?? undefined;
      if (!next) controller.close();
    },
  });
}
