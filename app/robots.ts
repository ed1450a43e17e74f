import type { MetadataRoute } from "next";
import { publicUrl } from "@/lib/seo/pages";

/** Private pages are not listed: they say `noindex`, which a crawler can only see if it may fetch them. */
export default function robots(): MetadataRoute.Robots {
  return {
    rules: { userAgent: "*", allow: ["/", "/api/og/"], disallow: ["/api/", "/r/"] },
    sitemap: publicUrl("/sitemap.xml"),
  };
}
