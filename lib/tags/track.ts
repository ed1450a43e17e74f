/** What the app reports, each with its properties. Add your own here. */
interface Events {
  sign_up: { method: "password" };
  /** The money is in your own books, and goes to DataFast from the server. */
  checkout_completed: { price: string };
}

export const TRACK_EVENT = "site:track";

/** Call it in the browser. It reaches each analytics service that is on and allowed, and otherwise does nothing. */
export function track<Name extends keyof Events>(name: Name, props: Events[Name]): void {
  window.dispatchEvent(new CustomEvent(TRACK_EVENT, { detail: [name, props] }));
}
