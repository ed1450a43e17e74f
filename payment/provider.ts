/** The providers' registry, for the scripts and tests that look behind the facade. */
export * from "./providers/registry";
