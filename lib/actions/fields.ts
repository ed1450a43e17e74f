import { z } from "zod";
import { NAME_PATTERN } from "@/lib/fields";

export const id = z.string().regex(/^\w{1,100}$/);
export const name = z.string().trim().regex(NAME_PATTERN);

export const emailAddress = z.string().trim().toLowerCase().max(254).pipe(z.email());

// The admin panel's forms send every field as text, and a blank for one that is left out.
export const text = z
  .string()
  .trim()
  .max(500)
  .regex(/^\P{Cc}*$/u);
export const count = text.regex(/^\d{0,12}$/).transform((digits) => (digits ? Number(digits) : undefined));
export const words = text.transform((list) =>
  list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean),
);
