function formatOf(currency: string): Intl.NumberFormat {
  return new Intl.NumberFormat("en-US", { style: "currency", currency });
}

export function majorUnits(amount: number, currency: string): number {
  return amount / 10 ** (formatOf(currency).resolvedOptions().maximumFractionDigits ?? 2);
}

export function formatMoney(amount: number, currency: string): string {
  return formatOf(currency).format(majorUnits(amount, currency));
}
