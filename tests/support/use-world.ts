import { afterAll, beforeAll } from "vitest";
import { startWorld } from "./world";

/** One world for a test file. */
export function useWorld(provider?: string) {
  const world = {} as Awaited<ReturnType<typeof startWorld>>;
  beforeAll(async () => {
    Object.assign(world, await startWorld(provider));
  });
  afterAll(() => world.close?.());
  return world;
}
