import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Messages } from "@/lib/i18n/messages";
import { Notice } from "./notice";

export function NotFoundNotice({ text, homeHref }: { text: Messages["notFound"]; homeHref: string }): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center bg-sidebar px-5">
      <title>{text.title}</title>
      <Notice icon={<Compass />} title={text.title} description={text.description}>
        <Button asChild>
          <a href={homeHref}>{text.home}</a>
        </Button>
      </Notice>
    </main>
  );
}
