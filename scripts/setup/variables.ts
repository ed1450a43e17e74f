import { matches } from "./match";

const VARIABLE = /^#? ?([A-Z][A-Z0-9_]*)=/;
const HEADING = /^# ---/;

/**
 * Takes variables out of `.env.example`, each with the comment above it. A paragraph that loses every variable goes
 * whole, and one that keeps some keeps its first comment.
 */
export function dropVariables(text: string, patterns: readonly string[]): string {
  const isGone = (line: string): boolean => matches(VARIABLE.exec(line)?.[1] ?? "", patterns);
  const paragraphs = text
    .trimEnd()
    .split("\n\n")
    .flatMap((paragraph) => {
      const lines = paragraph.split("\n");
      if (!lines.some(isGone)) return [paragraph];
      if (lines.every((line) => !VARIABLE.test(line) || isGone(line))) return [];
      const subject = (index: number): string => lines.slice(index).find((line) => VARIABLE.test(line)) ?? "";
      const isTitle = (line: string, index: number): boolean =>
        !VARIABLE.test(line) && (index === 0 || HEADING.test(line));
      return [lines.filter((line, index) => isTitle(line, index) || !isGone(subject(index))).join("\n")];
    });
  return `${paragraphs.join("\n\n")}\n`;
}
