import type { ComponentType, ReactNode } from "react";
import { ExportCard } from "@/components/export/export-card";
import { ProjectsCard } from "@/components/projects/projects-card";
import { isPartOn } from "@/lib/parts";

/** The parts' cards on the dashboard. A list for each page keeps one page's script off the others. */
const CARDS: Readonly<Record<string, ComponentType<{ accountId: string }>>> = {
  projects: ProjectsCard,
  export: ExportCard,
};

export function PartCards({ accountId }: { accountId: string }): ReactNode {
  return Object.entries(CARDS).map(([name, Card]) => isPartOn(name) && <Card key={name} accountId={accountId} />);
}
