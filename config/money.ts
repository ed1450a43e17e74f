// ISO 4217's exponents. `Intl` is no guide here: it shows HUF, IDR and others without the decimals that providers count.
const NO_DECIMALS = new Set("BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF".split(" "));
const THREE_DECIMALS = new Set("BHD IQD JOD KWD LYD OMR TND".split(" "));

/** How many decimal places the currency's minor unit stands for. */
export function currencyExponent(currency: string): number {
  const code = currency.toUpperCase();
  if (NO_DECIMALS.has(code)) return 0;
  return THREE_DECIMALS.has(code) ? 3 : 2;
}

/** Formats minor units for a reader: "$29", "$12.40", "¥500". */
export function formatMoney(amount: number, currency: string, locale: string): string {
  const digits = currencyExponent(currency);
  return new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    trailingZeroDisplay: "stripIfInteger",
  }).format(amount / 10 ** digits);
}

export const MICROS = 1_000_000;

/** Formats millionths of the major unit, with as many decimals as it takes: "$0.002". */
export function formatMicros(micros: number, currency: string, locale: string): string {
  return new Intl.NumberFormat(locale, { style: "currency", currency, maximumFractionDigits: 6 }).format(
    micros / MICROS,
  );
}

export function microsPerMinorUnit(currency: string): number {
  return MICROS / 10 ** currencyExponent(currency);
}

/**
 * Reads an amount as people type it, into minor units: "12,50", "$1,000.00", "1.000,00", "1 000". Null for anything
 * else, and for "1.000" or "1,000" in a currency with three decimals, which could mean two things.
 */
export function parseAmount(typed: string, currency: string): number | null {
  const digits = currencyExponent(currency);
  const sign = `(?:\\p{L}{0,2}\\p{Sc}|${currency})`;
  const text = typed
    .normalize("NFKC")
    .trim()
    .replace(new RegExp(`^${sign}\\s*|\\s*${sign}$`, "iu"), "");
  if (text.length > 20 || (digits === 3 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text))) return null;

  const decimals = digits > 0 ? `(?:(?<point>[.,])(?<fraction>\\d{1,${digits}}))?` : "";
  const grouped = `[1-9]\\d{0,2}(?<group>[., '’])\\d{3}(?:\\k<group>\\d{3})*`;
  const {
    whole,
    group,
    point,
    fraction = "",
  } = new RegExp(`^(?<whole>\\d*|${grouped})${decimals}$`).exec(text)?.groups ?? {};
  // "12.500" is twelve and a half with a stray zero to some, and thousands to others.
  if (!(whole || fraction) || (group && group === point) || (group === "." && !point && digits > 0)) return null;
  const amount = Number((whole ?? "").replace(/\D/g, "") + fraction.padEnd(digits, "0"));
  return Number.isSafeInteger(amount) ? amount : null;
}

/** For services that want 12.5 where we hold 1250. */
export function toMajorUnits(amount: number, currency: string): number {
  return amount / 10 ** currencyExponent(currency);
}
