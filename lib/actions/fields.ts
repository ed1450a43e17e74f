import { z } from "zod";
import { NAME_PATTERN } from "@/lib/fields";

export const id = z.string().regex(/^\w{1,100}$/);
export const name = z.string().trim().regex(NAME_PATTERN);

export const emailAddress = z.string().trim().toLowerCase().max(254).pipe(z.email());
