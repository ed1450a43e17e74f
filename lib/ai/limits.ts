export const CHAT = { messages: 20, characters: 8000, bytes: 512 * 1024 };
export const IMAGE_PROMPT_CHARACTERS = 1000;
