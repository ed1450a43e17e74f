// Stripe counts these with other decimals than ISO 4217 does. The value is Stripe's amount for one ISO minor unit.
const SCALE: Readonly<Record<string, number>> = { ISK: 100, UGX: 100, MGA: 0.01 };

export function fromStripeAmount(amount: number, currency: string): number {
  return Math.round(amount / (SCALE[currency.toUpperCase()] ?? 1));
}

export function toStripeAmount(amount: number, currency: string): number {
  return Math.round(amount * (SCALE[currency.toUpperCase()] ?? 1));
}
