import { GeistSans } from "geist/font/sans";
import { ThemeProvider } from "next-themes";
import type { ReactNode } from "react";
import { type Locale, site } from "@/config/site";
import { accentStyle } from "@/lib/accent";

export function Document({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return (
    // The theme's class is set before React starts, to avoid a flash of the wrong one.
    <html
      lang={locale}
      className={GeistSans.variable}
      style={accentStyle(site.accentColor, site.accent)}
      suppressHydrationWarning
    >
      <body>
        {site.features.darkMode ? (
          <ThemeProvider attribute="class" disableTransitionOnChange>
            {children}
          </ThemeProvider>
        ) : (
          children
        )}
      </body>
    </html>
  );
}
