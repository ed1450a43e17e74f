import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Rows } from "@/components/shell/section";
import { Link } from "@/components/site/link";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoney } from "@/config/money";
import type { ListName } from "@/lib/admin/lists";
import { type ConfigTranslator, textOrSlug } from "@/lib/i18n/config-text";
import type { ColumnKind, List, ListRow } from "@/lib/lists";
import { RowActions } from "./list-actions";

const TONES: [RegExp, BadgeVariant][] = [
  [/^(active|paid|processed|verified|unchanged|pinned|delivered|done|approved)$/, "success"],
  [/^(failed|disputed|banned|revoked|unpaid)$/, "destructive"],
  [/^(past_due|unmatched|pending|create|reprice|manual)$/, "warning"],
];

export function Status({ status }: { status: string }): ReactNode {
  const t = useTranslations("admin.statuses") as ConfigTranslator;
  return (
    <Badge variant={TONES.find(([pattern]) => pattern.test(status))?.[1] ?? "secondary"}>
      {textOrSlug(t, status, status)}
    </Badge>
  );
}

function Value({ row, name, kind }: { row: ListRow; name: string; kind: ColumnKind }): ReactNode {
  const [locale, format, text] = [useLocale(), useFormatter(), useCatalogText()];
  if (row[name] === null || row[name] === undefined) return null;
  const value = String(row[name]);
  switch (kind) {
    case "customer":
      if (!row.accountId) return value;
      return (
        <Link href={`/admin/accounts/${row.accountId}`} prefetch={false} className="text-action">
          {value}
        </Link>
      );
    case "money":
      return formatMoney(Number(value), String(row.currency), locale);
    case "number":
      return format.number(Number(value));
    case "date":
      return <time title={value}>{format.dateTime(new Date(value), { dateStyle: "medium" })}</time>;
    case "status":
      return <Status status={value} />;
    case "plan":
      return text.planName(value);
    case "price":
      return text.priceName(value);
    case "code":
      return <code className="text-xs">{value}</code>;
    case "text":
      return value;
  }
}

export function DataTable({
  list,
  columns,
  rows,
  actions = (row) => <RowActions list={list} row={row} />,
}: {
  list: ListName;
  columns: List["columns"];
  rows: ListRow[];
  actions?: ((row: ListRow) => ReactNode) | undefined;
}): ReactNode {
  const t = useTranslations("admin") as ConfigTranslator;
  if (rows.length === 0) return <Rows empty={t("empty")}>{[]}</Rows>;
  return (
    <div className="overflow-hidden rounded-lg border">
      <Table className="**:[td,th]:px-3">
        <TableHeader>
          <TableRow>
            {Object.keys(columns).map((name) => (
              <TableHead key={name}>{t(`columns.${name}`)}</TableHead>
            ))}
            <TableHead>
              <span className="sr-only">{t("columns.actions")}</span>
            </TableHead>
          </TableRow>
        </TableHeader>
        <TableBody>
          {rows.map((row) => (
            <TableRow key={row.position ?? JSON.stringify(row)} className="align-middle">
              {Object.entries(columns).map(([name, kind]) => (
                <TableCell key={name} title={String(row[name] ?? "")} className="max-w-56 truncate py-2.5 tabular-nums">
                  <Value row={row} name={name} kind={kind} />
                </TableCell>
              ))}
              <TableCell className="whitespace-nowrap py-1 text-right">{actions(row)}</TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </div>
  );
}
