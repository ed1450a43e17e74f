/** The bounds of what people type. Forms state them, and the server enforces them. */
export const NAME_LENGTH = 100;
export const PASSWORD_LENGTH = { minimum: 8, maximum: 128 };

/** One line of text, of a length that pages have room for. */
export const NAME_PATTERN = new RegExp(`^\\P{Cc}{1,${NAME_LENGTH}}$`, "u");
export const MESSAGE_LENGTH = 5000;

/** The form field that Turnstile's widget fills in. */
export const TURNSTILE_FIELD = "cf-turnstile-response";
/** How a call to `/api/auth` carries its answer. Better Auth's own clients use this name too. */
export const TURNSTILE_HEADER = "x-captcha-response";
