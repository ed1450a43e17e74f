import { existsSync, globSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkCatalog } from "../../config/check-catalog";
import { checkSite } from "../../config/check-site";
import { languageOwner, PARTS, PROVIDER_NAMES, partOwner, providerOwner } from "../../scripts/setup/owners";
import { copyProject, FIRST_LINE, hasSampleCatalog, hasStarterName } from "./copy";

function copy() {
  const project = copyProject();
  onTestFinished(() => rmSync(project.parent, { recursive: true }));
  const files = (pattern) =>
    globSync(pattern, { cwd: project.folder, exclude: ["node_modules"], withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name).slice(project.folder.length + 1));
  return {
    ...project,
    files,
    has: (file) => existsSync(join(project.folder, file)),
    site: () => project.load("config/site.ts", "site"),
    catalog: () => project.load("config/plans.ts", "catalog"),
    /** Runs setup unattended, and returns what it printed. */
    apply(...args) {
      const { exit, text } = project.setup(...args, "--yes");
      expect(exit, text).toBe(0);
      return text;
    },
  };
}

const keysOf = (node, prefix = "") =>
  Object.entries(node).flatMap(([key, value]) =>
    typeof value === "string" ? prefix + key : keysOf(value, `${prefix}${key}.`),
  );

describe.runIf(hasStarterName && hasSampleCatalog)("npm run setup", () => {
  test("a founder's own part keeps its tests, although its name starts with a deleted part's", () => {
    const app = copy();
    for (const file of ["lib/parts/blog-posts.ts", "tests/parts/blog-posts.test.ts", "tests/parts/blog-feed.test.ts"])
      app.write(file, "");
    app.apply("--without", "blog");
    expect(app.files("tests/parts/blog*")).toEqual(["tests/parts/blog-posts.test.ts"]);
  });

  test("the smallest app keeps no file, package, variable, link or message of the rest, and every table", () => {
    const app = copy();
    const tables = app.files("{db,drizzle}/**").map(app.read);
    const text = app.apply(...FIRST_LINE);

    expect(text).not.toContain("Left to mend");
    expect(text).toMatch(/subscribers.*No table is dropped.*left to rewrite.*content\/legal/s);
    expect(app.files("{db,drizzle}/**").map(app.read)).toEqual(tables);
    expect(app.files("{messages/*,content/*/*.zh.mdx,payment/providers/*/settings.ts}").sort()).toEqual([
      "messages/en.json",
      "payment/providers/stripe/settings.ts",
    ]);
    expect(["lib/ai", "content/blog", "tests/ai", "docs/paddle.md", "tests/setup"].filter(app.has)).toEqual([]);
    expect(app.read(".env.example")).not.toMatch(/PADDLE|CREEM|OPENAI|SLACK|BEEHIIV|--- AI/);
    expect(app.read(".env.example")).toMatch(/STRIPE_SECRET_KEY.*RESEND_API_KEY.*DATAFAST_API_KEY/s);
    expect(app.read("public/logo.svg")).toMatch(/fill="#059669".*>I<\/text>/);
    expect(app.site()).toMatchObject({ name: "Invoicely", accentColor: "#059669", sections: { legal: true } });
    expect(app.read("config/site.ts")).not.toMatch(/"\/docs|blog|changelog|newsletter|affiliates|zh/);
    expect(app.read("config/plans.ts")).not.toMatch(/projects|api-|"export"|credits/i);
    expect(app.catalog().prices["pro-monthly"].amount).toBe(2900);

    const { name, packages } = app.json("package-lock.json");
    expect([name, packages[""].name, app.json("package.json").name]).toEqual(["invoicely", "invoicely", "invoicely"]);
    expect(Object.keys(packages).filter((path) => /@ai-sdk|paddle|polar-sh|fumadocs-ui/.test(path))).toEqual([]);

    // Setup's own table names every key, so it must not count as a use.
    const sources = app.files("{app,components,lib,config,payment,scripts,db}/**/*.{ts,tsx}");
    const words = new Set(
      sources.flatMap((file) => (file.startsWith("scripts/setup") ? [] : app.read(file).match(/[\w-]+/g))),
    );
    const keys = keysOf(app.json("messages/en.json"));
    const isListed = (key) => /^(catalog|landing)\./.test(key);
    expect(keys.filter((key) => !isListed(key) && !key.split(".").every((word) => words.has(word)))).toEqual([]);
    expect(keys.filter((key) => /^catalog\..*(projects|api-|export|credits)/.test(key))).toEqual([]);

    expect(app.apply(...FIRST_LINE)).toContain("nothing to change");
  });

  test("every message, variable and package in the table of owners exists", () => {
    const app = copy();
    const owners = [...Object.keys(PARTS).map(partOwner), ...PROVIDER_NAMES.map(providerOwner), languageOwner("zh")];
    const keys = keysOf(app.json("messages/en.json"));
    const missing = (kind, exists) => owners.flatMap((owner) => owner[kind] ?? []).filter((entry) => !exists(entry));
    expect([
      ...missing("messages", (key) => keys.some((known) => `${known}.`.startsWith(`${key}.`))),
      ...missing("variables", (name) => app.read(".env.example").includes(`# ${name.replace("*", "")}`)),
      ...missing("packages", (name) => app.read("package.json").includes(`"${name.replace("*", "")}`)),
      ...missing("files", (path) => path.includes("*") || app.has(path)),
    ]).toEqual([]);
  });

  test("bad input, a dry run and a missing terminal each say why, and change nothing", () => {
    const app = copy();
    app.commit();
    for (const [line, words, exit = 1] of [
      ["--without ai", "no terminal"],
      ["--without ai --dry-run", "lib/ai/", 0],
      ["--help", "--pricing", 0],
      ["--yes --without ai,blogg", '"blogg"'],
      ["--yes --name Acme --color green", "hex digits"],
      ["--yes --color", "quotes"],
      ["--yes --name=", "The name must"],
      ["--yes --pricing free", "subscriptions, seats"],
      ["--yes --locales en,xx", '"xx"'],
      ["--yes --without en,zh", "no language"],
      ["--yes --provider paddle --without paddle", "both"],
    ]) {
      expect(app.setup(...line.split(" ")), line).toEqual({ exit, text: expect.stringContaining(words) });
    }
    expect(app.git("status", "--short").text).toBe("");
  });

  test("uncommitted work is refused, but not that of another repository around the folder", () => {
    const app = copy();
    app.run("git", "init", "-q", app.parent);
    app.apply("--without", "blog");
    app.commit();
    app.write("notes.txt", "mine");
    expect(app.setup("--without", "ai", "--yes")).toEqual({ exit: 1, text: expect.stringContaining("notes.txt") });
    expect([app.has("content/blog"), app.has("lib/ai")]).toEqual([false, true]);
  });

  test("it keeps the founder's edits, line endings, logo and catalog", () => {
    const app = copy();
    app.edit("config/site.ts", (text) =>
      `\uFEFF// 我们的 site 🚀\n${text}`
        .replace('href: "/docs"', 'href: "https://help.example.com"')
        .replace("graceDays: 7", "graceDays: 3")
        .replace("parts: {}", "parts: { ai: false, blog: false }")
        .replaceAll("\n", "\r\n"),
    );
    app.edit("messages/zh.json", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`);
    app.edit("config/plans.ts", (text) => text.replace("amount: 900 ", "amount: 1200 "));
    app.write("public/logo.svg", "<svg/>");
    app.write(
      "lib/mine.ts",
      'import { generateText } from "ai";\nimport { chooseOne } from "@/lib/ai/choose";\nexport const mine = () => [generateText, chooseOne];\n',
    );
    const plans = app.read("config/plans.ts");
    const name = `O'Brien & "Sons" $&`;

    const text = app.apply(
      "--name",
      name,
      "--color",
      "#0A5",
      "--without",
      "Docs,",
      "AI, API keys,chat-alerts, Lemon Squeezy",
    );

    const site = app.site();
    expect(site).toMatchObject({ name, accentColor: "#00aa55", billing: { graceDays: 3 } });
    expect(site.parts).toEqual({ blog: false });
    expect(site.navigation.header).toContainEqual({ label: "docs", href: "https://help.example.com" });
    expect(app.json("messages/en.json").navigation.docs).toBeDefined();
    expect(app.read("config/site.ts")).toMatch(/^\uFEFF\/\/ 我们的 site 🚀\r\n([^\n]*\r\n)+$/);
    expect(app.read("messages/zh.json")).toMatch(/^\uFEFF\{\r\n/);
    expect([app.read("config/plans.ts"), app.read("public/logo.svg")]).toEqual([plans, "<svg/>"]);
    expect(app.json("package.json")).toMatchObject({ name: "obrien-sons", dependencies: { ai: expect.any(String) } });
    expect(text).toContain("Take out api-keys, api-calls");
    expect(text).toContain("lib/mine.ts uses @/lib/ai/choose");
    expect(["lib/alerts", "payment/providers/lemonsqueezy", "content/blog"].filter(app.has)).toEqual(["content/blog"]);
  });

  test("without the provider that sells, the next one does, and the first one's SDK goes", () => {
    const app = copy();
    app.apply("--without", "Stripe");
    expect(app.site().billing.providers).toEqual(["paddle"]);
    expect(app.json("package.json").dependencies).not.toHaveProperty("stripe");
    expect(app.setup("--provider", "stripe", "--yes").text).toContain("stripe has been deleted");
  });

  test("a later run trims the catalog further and redraws its own logo", () => {
    const app = copy();
    app.apply("--name", "Acme", "--without", "projects");
    expect(app.catalog()).toMatchObject({ limits: ["seats", "api-keys"], credits: { lowBalance: 50 } });
    app.apply("--name", "发票通", "--color", "059669", "--without", "ai,affiliates");
    expect(app.read("config/plans.ts")).not.toMatch(/credits/i);
    expect(app.read("public/logo.svg")).toMatch(/#059669.*>发</);
    expect(app.site().name).toBe("发票通");
  });

  test.each([
    ["Subscription", "pro-monthly"],
    ["per seat", "team-monthly"],
    ["credits", "credits-5000"],
    ["one_time", "lifetime"],
  ])("--pricing %s writes a valid catalog with words, and keeps the limits that code needs", (shape, price) => {
    const app = copy();
    app.edit("config/plans.ts", (text) =>
      text.replace('limits: ["', 'limits: ["clients", "').replaceAll("limits: { ", "limits: { clients: 7, "),
    );
    expect(app.apply("--pricing", shape, "--without", "api")).toContain(
      "You have edited config/plans.ts, and --pricing replaces it",
    );

    const catalog = app.catalog();
    expect([...checkCatalog(catalog), ...checkSite(app.site())]).toEqual([]);
    expect(catalog).toMatchObject({
      prices: { [price]: {} },
      plans: { free: { limits: { clients: 7 } } },
      credits: {},
    });
    expect(catalog.limits.filter((slug) => slug !== "seats")).toEqual(["projects", "clients"]);
    const oneTime = Object.keys(catalog.prices).filter((slug) => catalog.prices[slug].type === "one-time");
    for (const tag of ["en", "zh"]) {
      const words = app.json(`messages/${tag}.json`).catalog;
      expect(Object.keys(words.prices).sort()).toEqual([...oneTime, "usage"].sort());
      expect(Object.keys(words.plans)).toEqual(expect.arrayContaining(Object.keys(catalog.plans)));
    }
  });

  test("a new default language takes over the content, and a new one starts as its copy", () => {
    const app = copy();
    const terms = app.read("content/legal/terms.zh.mdx");
    expect(app.apply("--locales", "ZH, pt_br")).toContain("messages/pt-BR.json: all of it");
    expect(app.site()).toMatchObject({ defaultLocale: "zh", locales: { zh: "中文", "pt-BR": "Português (Brasil)" } });
    expect(app.read("messages/pt-BR.json")).toBe(app.read("messages/zh.json"));
    expect(app.read("content/legal/terms.mdx")).toBe(terms);
    expect(app.files("{messages/en.json,content/**/*.{en,zh}.mdx}")).toEqual([]);
  });

  test("after the merge of docs/upgrading.md, the same command deletes what came back", () => {
    const app = copy();
    app.commit();
    app.git("branch", "starter");
    app.apply("--without", "ai", "--provider", "stripe", "--locales", "en");
    app.commit();

    app.git("switch", "starter");
    app.edit("lib/ai/chat.ts", (text) => `// Changed.\n${text}`);
    app.edit("messages/zh.json", (text) => text.replace("{", '{\n  "fresh": "新",'));
    app.edit("messages/en.json", (text) => text.replace('"ai": {', '"ai": {\n    "fresh": "New",'));
    app.edit("lib/utils.ts", (text) => `// A fix.\n${text}`);
    app.write("lib/ai/speech.ts", "export {};\n");
    mkdirSync(join(app.folder, "payment/providers/paddle/more"));
    app.write("payment/providers/paddle/more/tax.ts", "export {};\n");
    app.commit();
    app.git("switch", "main");

    expect(app.git("merge", "starter").text).toContain("modify/delete");
    app.edit("messages/en.json", (text) => text.replace(/^(<{7}|={7}|>{7}).*\n/gm, ""));
    app.commit();
    app.apply("--without", "ai", "--provider", "stripe", "--locales", "en");
    app.commit();
    expect(app.git("diff", "--name-only", "HEAD~2").text).toBe("lib/utils.ts\n");
  });
});
