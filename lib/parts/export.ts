import type { Part } from "./part";

/** The sample of a feature that is on or off: a customer's payments as CSV. Its card is on the dashboard. */
export const paymentsExport = { name: "export", needs: { features: ["export"] } } satisfies Part;
