/** The bounds of what people type. Forms state them, and the server enforces them. */
export const NAME_LENGTH = 100;
export const PASSWORD_LENGTH = { minimum: 8, maximum: 128 };

/** One line of text, of a length that pages have room for. */
export const NAME_PATTERN = new RegExp(`^\\P{Cc}{1,${NAME_LENGTH}}$`, "u");
export const MESSAGE_LENGTH = 5000;
