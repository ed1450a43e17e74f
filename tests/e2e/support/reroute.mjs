// Preloaded into the app under test. Better Auth's GitHub addresses are fixed, so they are sent to the emulator here.
const { fetch } = globalThis;

globalThis.fetch = (input, init) => {
  const url = input instanceof Request ? input.url : String(input);
  const local = url.replace(/^https:\/\/(api\.)?github\.com/, process.env.E2E_GITHUB_URL);
  return fetch(local === url ? input : local, init);
};
