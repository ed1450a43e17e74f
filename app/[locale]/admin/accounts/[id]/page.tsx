import { notFound } from "next/navigation";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { AccessReasons, CustomerActions, Timeline } from "@/components/admin/customer";
import { DataTable } from "@/components/admin/data-table";
import { PageHeader } from "@/components/shell/page-header";
import { Section } from "@/components/shell/section";
import { uses } from "@/config/uses";
import { findCustomer, timelineOf } from "@/lib/admin/customers";
import { isListName, lists } from "@/lib/admin/lists";
import { translatorFor } from "@/lib/i18n/translator";
import { billingFor, explainAccess } from "@/payment";
import { requireAdmin } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("admin.columns.customer");

export default async function CustomerPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const [, { id }, { t, catalog }] = await Promise.all([requireAdmin(), params, getLocale().then(translatorFor)]);
  const customer = (await findCustomer(id)) ?? notFound();
  const { plan, credits, currentSubscription } = await billingFor(id).getState();
  const [reasons, moments, ...tables] = await Promise.all([
    explainAccess(id),
    timelineOf(id),
    ...(["subscriptions", "payments"] as const).filter(isListName).map(async (list) => ({
      list,
      ...(await lists[list].read({ accountId: id, limit: 100 })),
    })),
  ]);
  return (
    <>
      <div className="wrap-anywhere grid gap-4">
        <PageHeader
          title={customer.user?.name ?? customer.team ?? t("admin.customer.closed")}
          description={[customer.user?.email, id].filter(Boolean).join(" · ")}
        />
        <CustomerActions customer={customer} subscribed={currentSubscription !== null} />
      </div>
      <Section
        title={t("admin.customer.access")}
        description={t(uses("credits") ? "admin.customer.has" : "admin.customer.hasPlan", {
          plan: catalog.planName(plan),
          credits: credits.balance,
        })}
      >
        <AccessReasons reasons={reasons} />
      </Section>
      {tables.map(({ list, rows }) => {
        const { customer: _, ...columns } = lists[list].columns;
        return (
          <Section key={list} title={t(`navigation.${list}`)}>
            <DataTable list={list} columns={columns} rows={rows} />
          </Section>
        );
      })}
      <Section title={t("admin.customer.timeline")}>
        <Timeline moments={moments} />
      </Section>
    </>
  );
}
