import type { Messages } from "@/lib/i18n/messages";

export type AuthError = keyof Messages["auth"]["errors"];

const errorsByCode: Record<string, AuthError> = {
  INVALID_EMAIL_OR_PASSWORD: "wrongCredentials",
  USER_ALREADY_EXISTS: "emailTaken",
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: "emailTaken",
  INVALID_EMAIL: "invalidEmail",
  INVALID_NAME: "invalidName",
  PASSWORD_TOO_SHORT: "invalidPassword",
  PASSWORD_TOO_LONG: "invalidPassword",
  INVALID_ORIGIN: "wrongOrigin",
};

/** Better Auth's own messages are English only, so its codes choose ours. */
export function toAuthError({
  code = "",
  status,
  message = "",
}: {
  code?: string;
  status: number;
  message?: string;
}): AuthError {
  if (status === 429) return "tooManyAttempts";
  // Browsers accept "me@host", which the server refuses under a code shared by every field.
  if (code === "VALIDATION_ERROR" && message.includes("body.email")) return "invalidEmail";
  return errorsByCode[code] ?? "unknown";
}
