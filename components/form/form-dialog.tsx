"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import {
  Dialog,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from "@/components/ui/dialog";
import { Spinner } from "@/components/ui/spinner";
import { FormError } from "./form-error";
import { type Submit, useSubmit } from "./use-submit";

interface FormProps {
  title: string;
  description: ReactNode;
  confirm: string;
  destructive?: boolean;
  disabled?: boolean;
  submit: Submit;
  /** The fields. */
  children?: ReactNode;
}

/** Asks before it acts, and closes once that has worked. A text `trigger` gets a quiet button; without one it starts open. */
export function FormDialog({
  trigger,
  onClose,
  ...form
}: FormProps & { trigger?: ReactNode; onClose?: () => void }): ReactNode {
  const [open, setOpen] = useState(!trigger);
  function change(next: boolean): void {
    setOpen(next);
    if (!next) onClose?.();
  }
  return (
    <Dialog open={open} onOpenChange={change}>
      {trigger && (
        <DialogTrigger asChild>
          {typeof trigger === "string" ? (
            <Button variant="ghost" size="sm">
              {trigger}
            </Button>
          ) : (
            trigger
          )}
        </DialogTrigger>
      )}
      <DialogContent>
        <Form {...form} close={() => change(false)} />
      </DialogContent>
    </Dialog>
  );
}

function Form({
  title,
  description,
  confirm,
  destructive,
  disabled,
  submit,
  children,
  close,
}: FormProps & { close: () => void }): ReactNode {
  const t = useTranslations("shell");
  const { onSubmit, busy, error } = useSubmit(submit, close);
  return (
    <form onSubmit={onSubmit} className="grid gap-5">
      <DialogHeader>
        <DialogTitle>{title}</DialogTitle>
        <DialogDescription aria-live="polite">{description}</DialogDescription>
      </DialogHeader>
      {children}
      <FormError error={error} />
      <DialogFooter>
        <DialogClose asChild>
          <Button type="button" variant="outline">
            {t("back")}
          </Button>
        </DialogClose>
        <Button type="submit" variant={destructive ? "destructive" : "default"} disabled={busy || disabled}>
          {busy && <Spinner />}
          {confirm}
        </Button>
      </DialogFooter>
    </form>
  );
}
