import { z } from "zod";
import { growthSchema, hostsSchema } from "./check-growth";
import { LANDING_BLOCKS, type SiteConfig } from "./define-site";
import { problemsOf } from "./problems";

const links = z.array(
  z.object({
    label: z.string().min(1, "must be a key under `navigation` in messages/."),
    href: z.string().regex(/^(\/|https?:\/\/|mailto:)/, 'must start with "/", "https://" or "mailto:".'),
  }),
);
const colour = z.string().regex(/^#[0-9a-f]{6}$/i, 'must be a six-digit hex colour, such as "#4f46e5".');
const DAYS = "must be a whole number of days from 0 to 90.";

const choice = z.enum(["revoke", "keep"], 'must be "revoke" or "keep".');
const policy = z.object({ credits: choice, purchase: choice, subscription: choice });

const schema = z.object({
  name: z.string().trim().min(1, "must not be empty."),
  url: z.url({ protocol: /^https?$/, error: "must be a full address, such as https://example.com." }),
  logo: z.string().startsWith("/", 'must be the path of a file in public/, such as "/logo.svg".'),
  accentColor: colour,
  accent: z
    .strictObject(
      { button: colour, buttonText: colour, link: colour, darkLink: colour },
      "may name only: button, buttonText, link, darkLink.",
    )
    .partial()
    .optional(),
  parts: z.record(z.string(), z.boolean("must be true or false.")).optional(),
  supportEmail: z.email("must be an email address."),
  navigation: z.object({ header: links, footer: links }),
  landing: z
    .array(z.enum(LANDING_BLOCKS, `must be one of: ${LANDING_BLOCKS.join(", ")}.`))
    .refine((blocks) => new Set(blocks).size === blocks.length, "names a block twice."),
  growth: growthSchema,
  allowedHosts: hostsSchema,
  locales: z.record(
    z.string().regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, 'must be a language tag, such as "de" or "pt-BR".'),
    z.string().min(1, "must be the language's name."),
  ),
  billing: z.object({
    providers: z.array(z.string()).min(1, 'must name a provider, such as ["stripe"].'),
    graceDays: z.int(DAYS).min(0, DAYS).max(90, DAYS),
    reversals: z.object({ refund: policy, dispute: policy }),
  }),
});

export function checkSite(site: SiteConfig): string[] {
  const problems = problemsOf(schema, site);
  if (!Object.hasOwn(site.locales, site.defaultLocale)) {
    problems.push(`defaultLocale must be one of the locales: ${Object.keys(site.locales).join(", ")}.`);
  }
  return problems;
}
