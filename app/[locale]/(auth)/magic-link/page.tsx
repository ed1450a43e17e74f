import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { MagicLinkForm } from "@/components/auth/forms";
import { Challenge } from "@/components/form/challenge";
import { safeRedirect } from "@/lib/safe-redirect";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.magicLink.title");

export default async function MagicLinkPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const next = safeRedirect((await searchParams).next);
  return (
    <AuthCard task="magicLink" next={next}>
      <MagicLinkForm next={next}>
        <Challenge />
      </MagicLinkForm>
    </AuthCard>
  );
}
