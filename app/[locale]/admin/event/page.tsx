import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AdminDialog } from "@/components/admin/admin-dialog";
import { Status } from "@/components/admin/data-table";
import { PageHeader } from "@/components/shell/page-header";
import { Section } from "@/components/shell/section";
import { Link } from "@/components/site/link";
import { assignEventAction, retryEventAction } from "@/lib/actions/admin";
import { BillingError, findEvent } from "@/payment";
import { requireAdmin, type SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("navigation.events");

export default async function EventPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const [, query, t] = await Promise.all([requireAdmin(), searchParams, getTranslations("admin")]);
  const input = { provider: String(query.provider).replaceAll("\0", ""), id: String(query.id).replaceAll("\0", "") };
  const { type, status, error, attempts, waitingFor, accountId, payload } = await findEvent(
    input.id,
    input.provider,
  ).catch((cause) => (cause instanceof BillingError ? notFound() : Promise.reject(cause)));
  return (
    <>
      <PageHeader title={type} description={`${input.provider} · ${input.id}`} />
      <Section
        title={t("columns.status")}
        description={t("event.attempts", { count: attempts })}
        action={
          <>
            <AdminDialog prominent name="retryEvent" action={retryEventAction} input={input} />
            {status === "unmatched" && !accountId && (
              <AdminDialog prominent name="assignEvent" action={assignEventAction} input={input} fields={["account"]} />
            )}
          </>
        }
      >
        <Status status={status} />
        {error && <p className="wrap-anywhere text-destructive text-sm">{error}</p>}
        {waitingFor && <p className="wrap-anywhere text-sm">{t("event.waiting", { keys: waitingFor.join(", ") })}</p>}
        {accountId && (
          <Link href={`/admin/accounts/${accountId}`} className="w-fit text-action text-sm">
            {t("columns.customer")}
          </Link>
        )}
      </Section>
      <Section title={t("event.payload")}>
        <pre className="wrap-anywhere whitespace-pre-wrap rounded-lg bg-muted p-4 text-xs">
          {JSON.stringify(JSON.parse(payload), null, 2)}
        </pre>
      </Section>
    </>
  );
}
