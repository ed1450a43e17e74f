export interface Benchmark {
  about: string;
  /** Each option's placeholder and meaning. */
  options: Readonly<Record<string, string>>;
  run(options: Readonly<Record<string, string | undefined>>): Promise<void>;
}

export function wholeNumber(
  name: string,
  text: string | undefined,
  fallback: number,
  least: number,
  most: number,
): number {
  const value = text === undefined ? fallback : Number(text);
  if (!Number.isInteger(value) || value < least || value > most)
    throw new Error(`--${name} takes a whole number from ${least} to ${most}.`);
  return value;
}
