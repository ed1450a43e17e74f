"use client";

import { ChevronsUpDown, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useAuth } from "@/components/auth/use-auth";
import { FormError } from "@/components/form/form-error";
import type { Failure } from "@/components/form/result";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from "@/components/ui/dropdown-menu";
import { authClient } from "@/lib/auth-client";
import type { Team } from "@/lib/workspace";
import { CreateTeamDialog } from "./create-team";

export function WorkspaceSwitcher({ teams, teamId }: { teams: Team[]; teamId: string | null }): ReactNode {
  const t = useTranslations("team");
  const call = useAuth();
  const [creating, setCreating] = useState(false);
  const [error, setError] = useState<Failure | null>(null);
  const workspaces = [{ id: "", name: t("personal") }, ...teams];

  async function switchTo(id: string): Promise<void> {
    const result = await call(
      authClient.organization.setActive({ organizationId: id || null }),
      () => location.pathname,
    );
    if (!result.ok) setError(result.error);
  }

  return (
    <div className="grid grid-cols-1 gap-1">
      <DropdownMenu>
        <DropdownMenuTrigger className="flex h-9 items-center justify-between gap-2 rounded-md border bg-card px-2.5 font-medium text-sm shadow-xs hover:bg-accent">
          <span className="sr-only">{t("workspace")}</span>
          <span className="truncate">{workspaces.find(({ id }) => id === (teamId ?? ""))?.name}</span>
          <ChevronsUpDown className="size-4 shrink-0 text-muted-foreground" />
        </DropdownMenuTrigger>
        <DropdownMenuContent align="start" className="w-(--radix-dropdown-menu-trigger-width)">
          <DropdownMenuRadioGroup value={teamId ?? ""} onValueChange={switchTo}>
            {workspaces.map(({ id, name }) => (
              <DropdownMenuRadioItem key={id} value={id}>
                <span className="truncate">{name}</span>
              </DropdownMenuRadioItem>
            ))}
          </DropdownMenuRadioGroup>
          <DropdownMenuSeparator />
          <DropdownMenuItem onSelect={() => setCreating(true)}>
            <Plus />
            {t("create.title")}
          </DropdownMenuItem>
        </DropdownMenuContent>
      </DropdownMenu>
      <FormError error={error} />
      {creating && <CreateTeamDialog onClose={() => setCreating(false)} />}
    </div>
  );
}
