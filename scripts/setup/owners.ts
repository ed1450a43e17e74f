/** Who owns what. `npm run setup` deletes all that is listed under a part, a provider or a language that you drop. */

export interface Owner {
  title: string;
  /** Other words that `--without` and `--provider` accept. */
  aliases?: readonly string[];
  /** A path that ends in `/` is a folder, and `*` stands for any part of a name. Tests are found by their names. */
  files: readonly string[];
  /** Dotted keys in `messages/`. */
  messages?: readonly string[];
  /** In `.env.example`. */
  variables?: readonly string[];
  packages?: readonly string[];
  /** In `package.json`. */
  scripts?: readonly string[];
  /** Links to these pages leave the navigation and `content/`. */
  routes?: readonly string[];
  /** Dotted keys in `config/site.ts`. The last word may be an entry of a list. */
  settings?: readonly string[];
  /** The limits, meters and features that it asks the catalog for. */
  slugs?: readonly string[];
}

/** Each also owns `lib/parts/<name>.ts`. Its `db/*.schema.ts` stays, so that no later migration drops a table. */
export const PARTS: Readonly<Record<string, Owner>> = {
  projects: {
    title: "Projects, the sample product",
    aliases: ["project"],
    files: [
      "lib/projects.ts",
      "lib/actions/projects.ts",
      "components/projects/",
      "app/api/v1/projects/",
      "content/docs/projects.*",
    ],
    messages: ["projects"],
    routes: ["/docs/projects"],
    slugs: ["projects"],
  },
  ai: {
    title: "AI assistant and images",
    aliases: ["assistant"],
    files: [
      "config/ai.ts",
      "lib/ai/",
      "lib/actions/ai.ts",
      "components/ai/",
      "app/[locale]/(app)/assistant/",
      "app/[locale]/(app)/images/",
      "app/api/ai/",
      "docs/ai.md",
    ],
    messages: ["ai", "navigation.assistant", "navigation.images", "credits.reasons.assistant", "credits.reasons.image"],
    variables: ["OPENAI_*", "ANTHROPIC_*", "OPENROUTER_*", "REPLICATE_*", "FAL_*"],
    packages: ["ai", "@ai-sdk/*", "@openrouter/*"],
    routes: ["/assistant", "/images"],
  },
  api: {
    title: "The API and its keys",
    aliases: ["api-keys", "developers"],
    files: [
      "lib/api-keys.ts",
      "lib/http/api-route.ts",
      "lib/actions/api-keys.ts",
      "components/developers/",
      "app/[locale]/(app)/developers/",
      "app/api/v1/",
      "content/docs/api.*",
      "docs/api.md",
    ],
    messages: ["developers", "navigation.developers"],
    routes: ["/developers", "/docs/api"],
    slugs: ["api-keys", "api-calls"],
  },
  export: {
    title: "CSV export, the sample paid feature",
    aliases: ["csv", "csv-export"],
    files: ["components/export/", "app/api/export/payments/"],
    messages: ["dashboard.export"],
    slugs: ["export"],
  },
  affiliates: {
    title: "Affiliates",
    aliases: ["affiliate", "referrals"],
    files: [
      "lib/affiliates/",
      "lib/actions/affiliates.ts",
      "components/affiliates/",
      "app/[locale]/(app)/affiliates/",
      "app/[locale]/admin/affiliates/",
      "app/r/",
      "docs/affiliates.md",
    ],
    messages: [
      "affiliates",
      "navigation.affiliates",
      "admin.actions.markPaid",
      "admin.columns.affiliate",
      "admin.columns.referred",
      "admin.columns.earned",
      "admin.columns.due",
    ],
    routes: ["/affiliates"],
    settings: ["growth.affiliates.program"],
  },
  newsletter: {
    title: "Newsletter",
    files: [
      "lib/newsletter/",
      "components/marketing/newsletter.tsx",
      "app/[locale]/newsletter/",
      "app/api/newsletter/",
      "docs/newsletter.md",
    ],
    messages: ["newsletter"],
    variables: ["RESEND_SEGMENT_ID", "BEEHIIV_*"],
    routes: ["/newsletter", "/#newsletter"],
    settings: ["growth.newsletter", "landing.newsletter"],
  },
  blog: {
    title: "Blog",
    files: ["app/[locale]/(marketing)/blog/", "lib/seo/feed.ts", "content/blog/"],
    messages: [
      "navigation.blog",
      "metadata.pages.blog",
      "content.feed",
      "content.posts",
      "content.allPosts",
      "content.tagged",
    ],
    routes: ["/blog"],
    settings: ["sections.blog"],
  },
  docs: {
    title: "Docs for your customers",
    aliases: ["documentation"],
    files: [
      "app/[locale]/docs/",
      "app/api/search/",
      "lib/content/search.ts",
      "components/content/docs-provider.tsx",
      "content/docs/",
    ],
    messages: ["fumadocs", "navigation.docs"],
    packages: ["fumadocs-ui"],
    routes: ["/docs"],
    settings: ["sections.docs"],
  },
  changelog: {
    title: "Changelog",
    files: ["app/[locale]/(marketing)/changelog/", "content/changelog/"],
    messages: ["navigation.changelog", "metadata.pages.changelog"],
    routes: ["/changelog"],
    settings: ["sections.changelog"],
  },
  alerts: {
    title: "Chat alerts",
    aliases: ["chat-alerts"],
    files: ["lib/alerts/", "app/api/telegram/", "docs/alerts.md"],
    messages: ["alerts"],
    variables: ["ALERT_EMAIL", "SLACK_*", "TELEGRAM_*"],
  },
  outgoing: {
    title: "Outgoing webhooks",
    aliases: ["webhooks", "outgoing-webhooks"],
    files: ["lib/outgoing/", "lib/actions/outgoing.ts", "app/[locale]/admin/endpoints/", "docs/outgoing-webhooks.md"],
    messages: [
      "navigation.endpoints",
      "navigation.deliveries",
      "admin.actions.addEndpoint",
      "admin.actions.rotateSecret",
      "admin.actions.removeEndpoint",
    ],
    packages: ["standardwebhooks"],
  },
};

/** What a provider owns beyond the files that `providerOwner` gives to each. */
const PROVIDERS: Readonly<Record<string, Partial<Owner>>> = {
  stripe: { title: "Stripe", files: ["tests/support/stripe-events.ts"], packages: ["stripe"] },
  paddle: {
    title: "Paddle",
    files: ["app/[locale]/checkout/paddle/"],
    messages: ["checkout.opening", "checkout.scriptFailed"],
    packages: ["@paddle/*"],
  },
  lemonsqueezy: { title: "Lemon Squeezy" },
  creem: { title: "Creem", packages: ["creem"] },
  polar: { title: "Polar", packages: ["@polar-sh/*"] },
  revenuecat: { title: "RevenueCat" },
  flowglad: { title: "Flowglad" },
  recur: { title: "Recur" },
};

export const PROVIDER_NAMES = Object.keys(PROVIDERS);

/** These tests need the whole starter, so they go at the first run. */
export const STARTER: Owner = {
  title: "The tests of setup and of other catalogs than yours",
  files: ["tests/setup/", "tests/catalogs/"],
  scripts: ["test:setup", "test:catalogs"],
};

/**
 * The core's helpers for parts and providers. They are there for your own code, so once their users are deleted, setup
 * makes them entries in `knip.json`.
 */
export const TOOLKIT = [
  "app/*/guards.ts",
  "components/billing/{feature-gate,limit-prompt}.tsx",
  "components/content/article.tsx",
  "config/catalog.ts",
  "lib/{content/index,cookies,http/route,jobs/after-response,safe-action/index,seo/structured-data}.ts",
  "payment/providers/*.ts",
  "simulator/{dialects/kit,engine,runtime}/*.ts",
  "tests/{e2e/fixtures,e2e/steps,payloads/samples,support/*}.ts",
];

export function partOwner(name: string): Owner {
  const part = PARTS[name] ?? { title: name, files: [] };
  return {
    ...part,
    files: [`lib/parts/${name}.ts`, ...part.files],
    settings: [`parts.${name}`, ...(part.settings ?? [])],
  };
}

export function providerOwner(name: string): Owner {
  const { files = [], messages = [], ...rest } = PROVIDERS[name] ?? {};
  return {
    title: name,
    files: [`payment/providers/${name}/`, `simulator/dialects/${name}/`, `docs/${name}.md`, ...files],
    messages: [`providers.${name}`, ...messages],
    variables: [`${name.toUpperCase()}_*`],
    settings: [`parts.${name}`],
    ...rest,
  };
}

export function languageOwner(tag: string): Owner {
  return {
    title: `The language ${tag}`,
    files: [`messages/${tag}.json`, `content/*.${tag}.mdx`, `content/*meta.${tag}.json`],
  };
}
