import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DataTable } from "@/components/admin/data-table";
import { ListAction } from "@/components/admin/list-actions";
import { Field } from "@/components/form/field";
import { SelectField } from "@/components/form/select-field";
import { PageHeader } from "@/components/shell/page-header";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { uses } from "@/config/uses";
import { isListName, lists } from "@/lib/admin/lists";
import type { ConfigTranslator } from "@/lib/i18n/config-text";
import type { ListRow } from "@/lib/lists";
import { requireAdmin, type SearchProps } from "../guards";

interface Props extends SearchProps {
  list: string;
  /** Beside the title. */
  action?: ReactNode;
  rowActions?: (row: ListRow) => ReactNode;
}

/** One of the admin panel's lists, with its search and its export. A part's own page adds the part's buttons. */
export async function ListPage({ list, searchParams, action, rowActions }: Props): Promise<ReactNode> {
  const [, query, t] = await Promise.all([requireAdmin(), searchParams, getTranslations()]);
  if (!isListName(list)) notFound();
  const [search, filter, after] = ["search", "filter", "after"].map((name) => String(query[name] ?? "")) as [
    string,
    string,
    string,
  ];
  const { columns, filters, read } = lists[list];
  const { rows, next } = await read({ search, filter, after });
  const statuses = filters
    .filter((status) => status !== "trialing" || uses("trials"))
    .map((status) => [status, (t as ConfigTranslator)(`admin.statuses.${status}`)]);
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-4">
        <PageHeader title={t(`navigation.${list}`)} />
        <div className="flex gap-2">
          {action ?? <ListAction list={list} />}
          <Button asChild variant="outline" size="sm">
            <a href={`/api/admin/export?${new URLSearchParams({ list, search, filter })}`}>{t("admin.export")}</a>
          </Button>
        </div>
      </div>
      <form key={list} className="flex flex-wrap items-end gap-3">
        <div className="grow">
          <Field
            label={t("admin.search")}
            name="search"
            type="search"
            required={false}
            defaultValue={search}
            placeholder={t("admin.searchHint")}
          />
        </div>
        {filters.length > 0 && (
          <SelectField
            label={t("admin.columns.status")}
            name="filter"
            defaultValue={filter}
            options={{ "": t("admin.any"), ...Object.fromEntries(statuses) }}
          />
        )}
        <Button type="submit" variant="outline" className="h-10">
          {t("admin.apply")}
        </Button>
      </form>
      <DataTable list={list} columns={columns} rows={rows} actions={rowActions} />
      {next && (
        <Link
          href={`/admin/${list}?${new URLSearchParams({ search, filter, after: next })}`}
          prefetch={false}
          className="w-fit text-action text-sm"
        >
          {t("admin.next")}
        </Link>
      )}
    </>
  );
}
