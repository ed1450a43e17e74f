/** An unguessable id that says what it names: `pay_3f9c...`. */
export function createId(prefix: string): string {
  return `${prefix}_${crypto.randomUUID().replaceAll("-", "")}`;
}
