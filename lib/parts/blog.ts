import { site } from "@/config/site";
import type { Part } from "./part";

export const blog = {
  name: "blog",
  isConfigured: () => site.sections.blog !== false,
  publicPages: { blog: "/blog" },
} satisfies Part;
