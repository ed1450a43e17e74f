export interface BillingError {
  code: string;
  /** In the reader's language. */
  message: string;
}

export type BillingResult<Data> = { ok: true; data: Data } | { ok: false; error: BillingError };

/** Gives an action's reply, its refusal and a lost connection one shape, so that no caller needs a try block. */
export async function toResult<Data>(
  action: Promise<{ data?: Data; serverError?: BillingError }>,
  t: (code: "network" | "internal") => string,
): Promise<BillingResult<Data>> {
  try {
    const { data, serverError } = await action;
    if (data !== undefined) return { ok: true, data };
    return { ok: false, error: serverError ?? { code: "internal", message: t("internal") } };
  } catch {
    return { ok: false, error: { code: "network", message: t("network") } };
  }
}
