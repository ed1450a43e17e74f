/** A request that the engine will not carry out, with a message fit to show to whoever made it. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    message: string,
    readonly status = 422,
  ) {
    super(message);
  }
}
