import { globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { locales, site } from "@/config/site";
import { listEntries } from "@/lib/content";
import { compile } from "@/lib/content/compile";
import { parseFile, readFolder } from "@/lib/content/files";
import { publicPages } from "@/lib/seo/pages";

const COLLECTIONS = ["docs", "blog", "changelog", "legal"];
const post = (fields, body = "Text") => `---\n${fields}\n---\n\n${body}\n`;
const html = async (entry) => renderToStaticMarkup(createElement((await compile(entry)).Body));

test("a file saved with a BOM and CRLF reads like any other", async () => {
  const [folder, before] = [mkdtempSync(join(tmpdir(), "keelson-content-")), process.cwd()];
  mkdirSync(join(folder, "content/legal"), { recursive: true });
  const source = post(
    'title: "About {{name}}"\ndescription: D\ndate: 2027-01-20\ntags: [Big News]',
    "## Hi\n\n{{name}}",
  );
  writeFileSync(join(folder, "content/legal/a.mdx"), `\uFEFF${source.replaceAll("\n", "\r\n")}`);
  process.chdir(folder);
  const [[path, text]] = readFolder("legal", ".mdx");
  process.chdir(before);
  rmSync(folder, { recursive: true });

  const entry = parseFile("blog", path, text);
  expect(entry).toMatchObject({ title: `About ${site.name}`, date: "2027-01-20", tags: ["big-news"] });
  expect(await html(entry)).toBe(`<h2 id="hi">Hi</h2>\n${renderToStaticMarkup(createElement("p", null, site.name))}`);
});

test.each([
  ["description: D\ndate: 2027-01-20", "title must be text"],
  ["title: T\ndescription: D\ndate: next week", "date must be a day"],
  ["title: T\ndescription: D\ndate: 2027-01-20\ntags: news", "tags must be a list"],
  ["title: [T", "the front matter is not valid YAML"],
])("bad front matter names the file and the field: %j", (fields, problem) => {
  expect(() => parseFile("blog", "a.mdx", post(fields))).toThrow(`content/blog/a.mdx: ${problem}`);
});

test("bad MDX names the file and the line", async () => {
  await expect(compile(parseFile("docs", "a.mdx", post("title: T\ndescription: D", "1 <2")))).rejects.toThrow(
    "content/docs/a.mdx:6:",
  );
});

test("every language has every page, by a file of its own or the default one", () => {
  for (const collection of COLLECTIONS) {
    const hrefs = (locale) =>
      listEntries(collection, locale)
        .map(({ href }) => href)
        .sort();
    for (const locale of locales) expect(hrefs(locale)).toEqual(hrefs(site.defaultLocale));
  }
});

test("no link in the content or the navigation is broken", async () => {
  const appPages = globSync("**/page.tsx", { cwd: "app/[locale]" }).map((file) =>
    `/${file.replaceAll("\\", "/")}`.replace(/\/\([^)]*\)|\/page\.tsx$/g, ""),
  );
  const feeds = globSync("**/*.xml/route.ts", { cwd: "app/[locale]" }).map((file) =>
    `/${file.replaceAll("\\", "/")}`.replace(/\/\([^)]*\)|\/route\.ts$/g, ""),
  );
  const files = globSync("**/*.*", { cwd: "public" }).map((file) => `/${file.replaceAll("\\", "/")}`);
  for (const locale of locales) {
    const entries = COLLECTIONS.flatMap((collection) => listEntries(collection, locale));
    const pages = new Map(await Promise.all(entries.map(async (entry) => [entry.href, await html(entry)])));
    const known = new Set([...appPages, ...files, ...feeds, ...(await publicPages(locale)).map(({ href }) => href)]);
    const links = [
      ...Object.values(site.navigation).flatMap((list) => list.map(({ href }) => ["config/site.ts", href])),
      ...entries.flatMap(({ file, href }) =>
        [...pages.get(href).matchAll(/(?:href|src)="([^"]*)"/g)].map(([, to]) => [
          file,
          to.startsWith("#") ? href + to : to,
        ]),
      ),
    ];
    const broken = links.filter(([, link]) => {
      const [path, anchor] = link.replace(/\?[^#]*/, "").split("#");
      if (/^[a-z]+:/.test(link)) return false;
      return !known.has(path) || (anchor && pages.get(path)?.includes(`id="${decodeURIComponent(anchor)}"`) === false);
    });
    expect(broken).toEqual([]);
  }
});
