"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useBilling } from "@/components/billing/use-billing";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { CHAT } from "@/lib/ai/limits";
import { type Message, readAnswer } from "./read-answer";

type Turn = Message & { id: string; credits?: number };

export function Assistant(): ReactNode {
  const t = useTranslations();
  const { reload, credits } = useBilling();
  const [turns, setTurns] = useState<Turn[]>([]);
  const [asking, setAsking] = useState<AbortController | null>(null);

  async function ask(form: FormData): Promise<Result<null>> {
    const asked: Turn[] = [...turns, { id: crypto.randomUUID(), role: "user", content: textOf(form, "question") }];
    const messages = asked
      .slice(1 - CHAT.messages)
      .map(({ role, content }) => ({ role, content: content.slice(0, CHAT.characters) }));
    let answer: Turn = { id: crypto.randomUUID(), role: "assistant", content: "" };
    const stop = new AbortController();
    setAsking(stop);
    setTurns(asked);
    try {
      for await (const line of readAnswer(messages, stop.signal)) {
        if ("error" in line) {
          setTurns(turns);
          return { ok: false, error: line.error };
        }
        answer = "text" in line ? { ...answer, content: answer.content + line.text } : { ...answer, ...line };
        setTurns([...asked, answer]);
      }
    } catch {
      if (!answer.content) setTurns(turns);
      if (!stop.signal.aborted) return { ok: false, error: { code: "network", message: t("errors.network") } };
    } finally {
      setAsking(null);
      void reload();
    }
    return { ok: true, data: null };
  }

  return (
    <Section
      title={t("ai.assistant.conversation")}
      description={t("ai.available", { count: credits.available })}
      action={
        asking && (
          <Button variant="outline" onClick={() => asking.abort()}>
            {t("ai.assistant.stop")}
          </Button>
        )
      }
    >
      <div role="log" className="grid min-h-32 content-start gap-3 text-sm">
        {turns.length === 0 && <p className="py-10 text-center text-muted-foreground">{t("ai.assistant.empty")}</p>}
        {turns.map(({ id, role, content, credits: count }) => (
          <div
            key={id}
            className={`wrap-anywhere max-w-[85%] whitespace-pre-wrap rounded-xl px-4 py-2.5 ${role === "user" ? "justify-self-end bg-link/10" : "justify-self-start bg-muted"}`}
          >
            {content}
            {count !== undefined && <p className="mt-1.5 text-muted-foreground text-xs">{t("ai.cost", { count })}</p>}
          </div>
        ))}
      </div>
      <Form wide clear submit={ask} label={t("ai.assistant.send")}>
        <Field label={t("ai.assistant.question")} name="question" maxLength={CHAT.characters} autoComplete="off" />
      </Form>
    </Section>
  );
}
