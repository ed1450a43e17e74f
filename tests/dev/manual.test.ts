import { hash } from "node:crypto";
import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { frontmatter } from "fumadocs-core/content/md/frontmatter";
import { expect, test } from "vitest";

const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");
const skills = globSync(".agents/skills/*/SKILL.md");

test.each(skills)("%s was reviewed after its docs last changed", (skill) => {
  const reviewed = frontmatter(read(skill)).data.metadata;
  const current = Object.fromEntries(Object.keys(reviewed).map((doc) => [doc, hash("sha256", read(doc)).slice(0, 12)]));
  expect(reviewed, "Review the skill against the changed doc, then write the new hash into it.").toEqual(current);
});

test("the manual links to no file or heading that is missing, and names no command that is", () => {
  const { scripts } = JSON.parse(read("package.json"));
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const missing = [...globSync("{.,docs}/*.md"), ...skills].flatMap((file) => [
    ...[...read(file).matchAll(/\]\((?![a-z]+:|\/)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${file}: ${link}`;
    }),
    ...(read(file).match(/(?<=npm run )[\w:]+/g) ?? []).filter((name) => !scripts[name]),
  ]);
  expect(missing).toEqual([]);
});
