import { confirm, isCancel, multiselect, select, text } from "@clack/prompts";
import { type Answers, readColor, readLocales, readName } from "./answers";
import { partOwner, providerOwner } from "./owners";
import type { Project } from "./project";
import { SHAPE_HINTS, type Shape } from "./shapes";

async function answer<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const value = await question;
  if (isCancel(value)) throw new Error("Cancelled. Nothing was changed.");
  return value as Exclude<T, symbol>;
}

/** Enter alone keeps what is there. */
async function askText<T>(message: string, current: string, read: (text: string) => T): Promise<T> {
  const validate = (typed?: string): string | undefined => {
    try {
      read(typed || current);
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  };
  return read(await answer(text({ message, placeholder: current, defaultValue: current, validate })));
}

async function askProviders(names: string[], listed: readonly string[]): Promise<string[]> {
  const options = names.map((value) => ({ value, label: providerOwner(value).title }));
  if (options.length < 2) return names;
  const seller = await answer(select({ message: "Which payment provider sells?", options, initialValue: listed[0] }));
  const others = await answer(
    multiselect({
      message: "Keep any other provider? The rest are deleted.",
      options: options.filter(({ value }) => value !== seller),
      initialValues: listed.slice(1).filter((name) => name !== seller && names.includes(name)),
      required: false,
    }),
  );
  return [seller, ...others];
}

async function askShape(): Promise<Shape | undefined> {
  const shapes = Object.entries(SHAPE_HINTS).map(([value, hint]) => ({ value, label: value, hint }));
  const options = [{ value: "", label: "Keep config/plans.ts" }, ...shapes];
  return ((await answer(select({ message: "How do you charge?", options }))) as Shape) || undefined;
}

async function askPartsToDelete(parts: string[]): Promise<string[]> {
  if (parts.length === 0) return [];
  const options = parts.map((value) => ({ value, label: partOwner(value).title }));
  const message = "Which parts do you keep? The rest are deleted.";
  const kept = await answer(multiselect({ message, options, initialValues: parts, required: false }));
  return parts.filter((name) => !kept.includes(name));
}

/** Asks the questions that no flag has answered. */
export async function ask(given: Answers, project: Project): Promise<Answers> {
  const { site } = project;
  const { without } = given;
  const providers = project.providers.filter((name) => !without.providers.includes(name));
  const locales = [...new Set([site.defaultLocale, ...Object.keys(site.locales)])].filter(
    (tag) => !without.languages.includes(tag),
  );
  return {
    name: given.name ?? (await askText("What is your product called?", site.name, readName)),
    color: given.color ?? (await askText("What is its colour?", site.accentColor, readColor)),
    providers: given.providers ?? (await askProviders(providers, site.billing.providers)),
    locales:
      given.locales ??
      (await askText(
        "Which languages? The first is the default, and the rest are deleted.",
        locales.join(","),
        (typed) => readLocales(typed, project),
      )),
    pricing: given.pricing ?? (await askShape()),
    without: { ...without, parts: without.parts.length > 0 ? without.parts : await askPartsToDelete(project.parts) },
  };
}

export function askToApply(): Promise<boolean> {
  return answer(confirm({ message: "Make these changes?", initialValue: false }));
}
