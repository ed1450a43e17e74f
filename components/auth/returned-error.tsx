import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { useAuthErrorText } from "./auth-error-text";

/** The `error` that a mailed link or a sign-in provider sent the visitor back with. Its own text is never shown. */
export function ReturnedError({ code }: { code: string | string[] | undefined }): ReactNode {
  const errorText = useAuthErrorText();
  return code && <Alert variant="destructive">{errorText(String(code))}</Alert>;
}
