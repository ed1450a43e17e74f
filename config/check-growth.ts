import { z } from "zod";

const PASTED = "must be the id alone, as the service shows it, with no spaces, quotes or markup.";
const id = z.string(PASTED).regex(/^[\w-]+$/, PASTED);
const address = z.url({ protocol: /^https$/, error: 'must be an address that starts with "https://".' });
const count = (min: number, max: number): z.ZodInt => {
  const cure = `must be a whole number from ${min} to ${max}.`;
  return z.int(cure).min(min, cure).max(max, cure);
};
const services = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodType =>
  z
    .strictObject(shape, `may name only: ${Object.keys(shape).join(", ")}.`)
    .partial()
    .optional();

export const hostsSchema = z
  .array(
    z.string().regex(/^(https|wss):\/\/(\*\.)?[\w.-]+(:\d+)?$/, 'must be an origin, such as "https://*.example.com".'),
  )
  .optional();

export const growthSchema = z.object({
  newsletter: z.enum(["resend", "beehiiv"], 'must be "resend" or "beehiiv", or be left out.').optional(),
  analytics: services({
    google: z.object({ measurementId: id }),
    posthog: z.object({ key: id, host: address.optional() }),
    plausible: z.object({ src: address }),
    umami: z.object({ websiteId: id, src: address.optional() }),
    datafast: z.object({ websiteId: id }),
  }),
  support: services({
    crisp: z.object({ websiteId: id }),
    tawk: z.object({ propertyId: id, widgetId: id }),
    intercom: z.object({ appId: id }),
    chatwoot: z.object({ websiteToken: id, url: address.optional() }),
  }),
  affiliates: services({
    program: z.object({
      percent: count(1, 100),
      months: count(1, 1200),
      cookieDays: count(1, 400),
      holdDays: count(0, 365),
    }),
    script: z.object({ src: address, hosts: hostsSchema }),
  }),
});
