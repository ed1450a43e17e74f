/** A variable as it was meant: dashboards keep the spaces and quotes of a pasted value. Blank counts as unset. */
export function readSetting(name: string): string | undefined {
  const value = process.env[name]?.trim().replace(/^(["'])(.*)\1$/s, "$2");
  return value?.trim() || undefined;
}
