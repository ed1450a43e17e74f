import { notFound } from "next/navigation";

/** Catches unknown addresses inside a language, so that the 404 page speaks it. */
export default function UnknownPage(): never {
  notFound();
}
