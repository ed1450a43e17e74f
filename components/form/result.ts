import type { Need } from "@/lib/need";

export interface Failure {
  code: string;
  /** In the reader's language. */
  message: string;
  need?: Need;
}

export type Result<Data> = { ok: true; data: Data } | { ok: false; error: Failure };

/** Gives an action's reply, its refusal and a lost connection one shape, so that no caller needs a try block. */
export async function toResult<Data>(
  action: Promise<{ data?: Data; serverError?: Failure }>,
  t: (code: "network" | "internal") => string,
): Promise<Result<Data>> {
  try {
    const { data, serverError } = await action;
    if (data !== undefined) return { ok: true, data };
    return { ok: false, error: serverError ?? { code: "internal", message: t("internal") } };
  } catch {
    return { ok: false, error: { code: "network", message: t("network") } };
  }
}

export function textOf(form: FormData, name: string): string {
  return String(form.get(name) ?? "");
}
