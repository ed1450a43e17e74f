"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NameField } from "@/components/auth/fields";
import { LimitPrompt } from "@/components/billing/limit-prompt";
import { useBilling } from "@/components/billing/use-billing";
import { FormDialog } from "@/components/form/form-dialog";
import { textOf } from "@/components/form/result";
import { useAction } from "@/components/form/use-action";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Row, Rows, Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { asLimit } from "@/config/catalog";
import { createProjectAction, deleteProjectAction, renameProjectAction } from "@/lib/actions/projects";
import type { Project } from "@/lib/projects";

const resource = asLimit("projects");

function ProjectActions({ project: { id, name } }: { project: Project }): ReactNode {
  const t = useTranslations("projects");
  const run = useAction();
  return (
    <>
      <FormDialog
        trigger={t("rename")}
        title={t("rename")}
        description={t("nameIt")}
        confirm={t("save")}
        submit={(form) => run(renameProjectAction({ id, name: textOf(form, "name") }))}
      >
        <NameField defaultValue={name} />
      </FormDialog>
      <FormDialog
        trigger={t("delete")}
        title={t("deleteTitle", { name })}
        description={t("deleteEffect")}
        confirm={t("delete")}
        destructive
        submit={() => run(deleteProjectAction({ id }))}
      />
    </>
  );
}

export function Projects({ projects }: { projects: Project[] }): ReactNode {
  const t = useTranslations("projects");
  const run = useAction();
  const formatDate = useFormatDate();
  const { limits, hasSeat } = useBilling();
  const capacity = limits[resource];
  const full = capacity !== "unlimited" && projects.length >= capacity;
  return (
    <Section
      title={t("title")}
      description={t("used", { used: projects.length, capacity: useCatalogText().limitValue(capacity) })}
      action={
        hasSeat &&
        !full && (
          <FormDialog
            trigger={
              <Button>
                <Plus />
                {t("new")}
              </Button>
            }
            title={t("new")}
            description={t("nameIt")}
            confirm={t("create")}
            submit={(form) => run(createProjectAction({ name: textOf(form, "name") }))}
          >
            <NameField />
          </FormDialog>
        )
      }
    >
      <Rows empty={t("empty")}>
        {projects.map((project) => (
          <Row key={project.id} title={project.name} detail={t("created", { date: formatDate(project.createdAt) })}>
            {hasSeat && <ProjectActions project={project} />}
          </Row>
        ))}
      </Rows>
      <LimitPrompt resource={resource} used={projects.length} />
    </Section>
  );
}
