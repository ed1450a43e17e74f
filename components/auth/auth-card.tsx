import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Card, CardContent } from "@/components/ui/card";
import { site } from "@/config/site";
import { withNext } from "@/lib/safe-redirect";

export type AuthTask = "login" | "register" | "magicLink" | "forgot" | "reset" | "twoFactor";

interface AuthCardProps {
  task: AuthTask;
  /** The checked `next` parameter, to hand on to the other form. */
  next?: string | null;
  description?: string | undefined;
  children: ReactNode;
}

export function AuthCard({ task, next = null, description, children }: AuthCardProps): ReactNode {
  const t = useTranslations("auth");
  const link = (label: ReactNode): ReactNode => (
    <Link href={withNext(task === "login" ? "/register" : "/login", next)} className="text-action">
      {label}
    </Link>
  );
  return (
    <div className="grid w-full max-w-sm gap-6">
      <div className="text-center">
        <h1 className="font-semibold text-2xl tracking-tight">{t(`${task}.title`)}</h1>
        <p className="mt-2 text-muted-foreground text-sm">
          {description ?? t(`${task}.description`, { name: site.name })}
        </p>
      </div>
      <Card>
        <CardContent className="grid gap-5">{children}</CardContent>
      </Card>
      <p className="text-center text-muted-foreground text-sm">
        {task === "login" || task === "register" ? t.rich(`${task}.alternative`, { link }) : link(t("backToLogin"))}
      </p>
    </div>
  );
}
