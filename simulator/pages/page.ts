import type { Provider } from "../dialects/dialect";
import type { Html, Rejection } from "./parts";

export type Fields = Record<string, string | undefined>;

/** A hosted page with a form that posts back to it. A `Refusal` from `submit` is shown on the page. */
export interface Page {
  exists(provider: Provider, id: string): boolean;
  view(provider: Provider, id: string, rejection?: Rejection): Html;
  /** Returns where to go next (by default, the page itself), or a page to show. */
  submit(provider: Provider, id: string, fields: Fields): { redirect?: string; show?: Html };
}
