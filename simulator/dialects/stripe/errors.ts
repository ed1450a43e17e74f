import type { Row, Table } from "../../runtime/table";

interface Details {
  status?: number;
  type?: "invalid_request_error" | "idempotency_error";
  code?: string;
  param?: string;
}

export class ApiError extends Error {
  readonly status: number;
  readonly body: { error: Omit<Details, "status"> & { message: string } };

  constructor(message: string, { status = 400, type = "invalid_request_error", ...rest }: Details = {}) {
    super(message);
    this.status = status;
    this.body = { error: { type, message, ...rest } };
  }
}

/** Stripe answers 404 for an id in the path, and 400 for one in a parameter. */
export function missing(noun: string, id: string, param = "id"): ApiError {
  return new ApiError(`No such ${noun}: '${id}'`, {
    status: param === "id" ? 404 : 400,
    code: "resource_missing",
    param,
  });
}

export function lookUp<T extends Row>(table: Table<T>, noun: string, id: string, param?: string): T {
  const row = table.find(id);
  if (!row) throw missing(noun, id, param);
  return row;
}
