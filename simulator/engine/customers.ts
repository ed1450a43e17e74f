import type { Customer, Engine, EngineEvent } from "./model";

export function emailKey(email: string): string {
  return email.trim().toLowerCase();
}

export function createCustomer(engine: Engine, details: Pick<Customer, "email" | "name" | "metadata">): Customer {
  const id = engine.newId("customer");
  return engine.customers.put({ ...details, id, createdAt: engine.now(), card: null, credit: {} });
}

export function customersByEmail(engine: Engine, email: string): Customer[] {
  return engine.customers.group(emailKey(email));
}

export function addCredit(engine: Engine, customerId: string, currency: string, amount: number): void {
  if (amount === 0) return;
  const { credit } = engine.customers.get(customerId);
  engine.customers.update(customerId, { credit: { ...credit, [currency]: (credit[currency] ?? 0) + amount } });
}

export function customerOf(event: EngineEvent): string {
  if ("checkout" in event) return event.checkout.customerId;
  if ("reversal" in event) return event.reversal.customerId;
  return "invoice" in event ? event.invoice.customerId : event.subscription.customerId;
}
