import { hash } from "node:crypto";
import { posix } from "node:path";
import type { Draft } from "./draft";
import { leadsTo, matches } from "./match";
import { cutFromLists } from "./syntax";

const LINK = /\[([^\]]*)\]\(([^)\s]*)\)/g;
const STARTS_WITH_LINK = /^(See |\*\*)?\[[^\]]+\]\(/;
const ITEM = /^\s*(?:[-*]|\d+\.) /;

export interface Gone {
  isFile(file: string): boolean;
  routes: readonly string[];
  scripts: readonly string[];
  /** A table's row that starts with one of these is about something that is gone. */
  titles: readonly string[];
}

interface Rules {
  isDead(href: string): boolean;
  namesScript(text: string): boolean;
  titles: readonly string[];
}

const linksIn = (text: string): string[] => [...text.matchAll(LINK)].map((match) => match[2] ?? "");

function leadsNowhere(text: string, { isDead }: Rules): boolean {
  const links = linksIn(text);
  return links.length > 0 && links.every(isDead);
}

function trimTable(table: string, rules: Rules): string {
  const rows = table.split("\n").map((row) => row.split(/(?<!\\)\|/));
  const goneColumns = (rows[0] ?? []).map((cell) => leadsNowhere(cell, rules));
  const isAboutGone = ([, first = ""]: string[]): boolean =>
    leadsNowhere(first, rules) || rules.namesScript(first) || rules.titles.includes(first.replace(/\(.*/, "").trim());
  const withoutDeadLinks = (cell: string): string => {
    const entries = cell.trim().split(", ");
    const isList = entries.every((entry) => entry.replace(LINK, "") === "");
    const kept = entries.filter((entry) => !leadsNowhere(entry, rules));
    return isList && kept.length < entries.length ? ` ${kept.join(", ")} ` : cell;
  };
  const kept = rows.filter((row, index) => index < 2 || !isAboutGone(row));
  if (kept.length === 2 && rows.length > 2) return "";
  return kept
    .map((row) =>
      row
        .filter((_, column) => !goneColumns[column])
        .map(withoutDeadLinks)
        .join("|"),
    )
    .join("\n");
}

/** Drops the items that start with a dead link, and the sentences that only point to one or to a command that is gone. */
function trimProse(text: string, rules: Rules): string {
  const pieces = text.split(/\n(?=\s*(?:[-*]|\d+\.) )/).flatMap((piece) => {
    const [marker = ""] = ITEM.exec(piece) ?? [];
    const body = piece.slice(marker.length);
    if (marker && STARTS_WITH_LINK.test(body) && leadsNowhere(body, rules)) return [];
    const sentences = body.split(/(?<=\.\s)(?=[A-Z`[])/);
    // What starts with a command is about that command.
    if (rules.namesScript(/^`[^`]*`/.exec(body)?.[0] ?? "")) return [];
    const kept = sentences.filter(
      (sentence) => !rules.namesScript(sentence) && !(STARTS_WITH_LINK.test(sentence) && leadsNowhere(sentence, rules)),
    );
    if (kept.length === sentences.length) return [piece];
    return kept.length > 0 ? [marker + kept.join("").trimEnd()] : [];
  });
  return pieces.join("\n");
}

function trimPage(text: string, rules: Rules): string {
  const trimBlock = (block: string): string =>
    (block.startsWith("|") ? trimTable(block, rules) : trimProse(block, rules)).replace(LINK, (link, words, href) =>
      rules.isDead(href) ? words : link,
    );
  // Splitting at a group keeps the blocks of code, at the odd places.
  const trimmed = text
    .split(/(^```[\s\S]*?^```$)/m)
    .map((piece, index) =>
      index % 2 === 1
        ? piece.replace(/^.*\n/gm, (line) => (rules.namesScript(line) ? "" : line)).replace(/^```\w*\n```$/, "")
        : piece.replace(/^.+(?:\n.+)*/gm, trimBlock),
    )
    .join("");
  if (trimmed === text) return text;
  const withoutEmptySections = trimmed.replace(/\n{3,}/g, "\n\n").replace(/\n## .*\n+(?=\n## |$)/g, "");
  return `${withoutEmptySections.trimEnd()}\n`;
}

const fingerprint = (text: string): string => hash("sha256", text).slice(0, 12);

/** Takes what leads to deleted pages and commands out of the manual, the skills and `content/`. */
export function trimPages(draft: Draft, gone: Gone): void {
  const renewed = new Map<string, string>();
  for (const file of draft.files().filter((file) => /\.mdx?$/.test(file))) {
    const before = draft.read(file);
    const after = trimPage(before, {
      isDead: (href) =>
        href.startsWith("/")
          ? file.startsWith("content/") && leadsTo(href, gone.routes)
          : !/^([a-z]+:|#)/.test(href) && gone.isFile(posix.join(posix.dirname(file), href.replace(/#.*/, ""))),
      namesScript: (text) => (text.match(/(?<=npm run )[\w:]+/g) ?? []).some((name) => gone.scripts.includes(name)),
      titles: file.startsWith("docs/") ? gone.titles : [],
    });
    draft.write(file, after);
    renewed.set(fingerprint(before), fingerprint(after));
  }
  // A skill that was up to date with a page still is. One that was behind stays behind.
  for (const skill of draft.files().filter((file) => matches(file, [".agents/skills/*/SKILL.md"]))) {
    draft.edit(skill, (text) =>
      text.replace(/^ {2}(\S+): "(\w{12})"\n/gm, (_, page: string, seen: string) =>
        gone.isFile(page) ? "" : `  ${page}: "${renewed.get(seen) ?? seen}"\n`,
      ),
    );
  }
  draft.edit("content/docs/meta.json", (text) =>
    cutFromLists("content/docs/meta.json", text, (page) => gone.isFile(`content/docs/${page}.mdx`)),
  );
}
