/** "priority-support" becomes "Priority support". */
export function slugToWords(slug: string): string {
  const words = slug.replace(/[-_.\s]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
