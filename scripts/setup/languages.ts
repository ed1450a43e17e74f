import type { Draft } from "./draft";
import { matches } from "./match";
import { messageFiles, tagOf } from "./messages";

/** A language's name in that language, or nothing for a tag that `Intl` does not know. */
export function ownName(tag: string): string | undefined {
  const name = new Intl.DisplayNames([tag, "en"], { type: "language", fallback: "none" }).of(tag);
  return name?.replace(/^./u, (letter) => letter.toLocaleUpperCase(tag));
}

/** `name.mdx` is in the default language, so a new default trades places with the old one. */
function changeDefault(draft: Draft, from: string, to: string, tags: readonly string[]): void {
  for (const file of draft.files().filter((file) => /^content\/[^.]+\.mdx$/.test(file))) {
    const versionIn = (tag: string): string => file.replace(/\.mdx$/, `.${tag}.mdx`);
    if (tags.includes(from) && !draft.has(versionIn(from))) draft.write(versionIn(from), draft.read(file));
    if (draft.has(versionIn(to))) draft.write(file, draft.read(versionIn(to)));
    draft.remove(versionIn(to));
  }
}

/** Gives each language its file, before the dropped ones are deleted. Returns the files that are copies to translate. */
export function addLanguages(draft: Draft, oldDefault: string, tags: readonly string[]): string[] {
  const [newDefault = oldDefault] = tags;
  const present = messageFiles(draft).map(tagOf);
  const added = tags.filter((tag) => !present.includes(tag));
  for (const tag of added) {
    // zh-TW has less to translate from zh than from English.
    const source = [tag.split("-")[0], newDefault].find((near) => near && present.includes(near)) ?? oldDefault;
    draft.write(`messages/${tag}.json`, draft.read(`messages/${source}.json`));
  }
  if (newDefault !== oldDefault) changeDefault(draft, oldDefault, newDefault, tags);

  // The type of the messages comes from one language's file.
  for (const file of draft.files().filter((file) => matches(file, ["lib/i18n/*.ts"]))) {
    draft.edit(file, (text) => {
      const [, name = "", tag = ""] = /^import type (\w+) from "@\/messages\/(.+)\.json";$/m.exec(text) ?? [];
      if (!name || tags.includes(tag)) return text;
      return text
        .replace(`${name} from "@/messages/${tag}.json"`, `source from "@/messages/${newDefault}.json"`)
        .replaceAll(`typeof ${name}`, "typeof source");
    });
  }
  return added.map((tag) => `messages/${tag}.json`);
}
