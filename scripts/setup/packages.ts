import { type Draft, editJson, readJson } from "./draft";
import { importersOf } from "./imports";
import { matches } from "./match";

type Versions = Record<string, string>;

interface Manifest {
  name?: string;
  version?: string;
  integrity?: string;
  dev?: boolean;
  scripts?: Versions;
  dependencies?: Versions;
  devDependencies?: Versions;
  optionalDependencies?: Versions;
  peerDependencies?: Versions;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

interface Lock {
  name: string;
  packages: Record<string, Manifest>;
}

/** Where Node finds `name` from the package at `path`. */
function locate(lock: Lock, path: string, name: string): string | undefined {
  const place = `${path && `${path}/`}node_modules/${name}`;
  if (lock.packages[place]) return place;
  return path ? locate(lock, path.slice(0, Math.max(0, path.lastIndexOf("/node_modules/"))), name) : undefined;
}

/** The packages that the project leads to, by the names that `needsOf` gives for each. */
function follow(lock: Lock, needsOf: (entry: Manifest) => string[]): Set<string> {
  const found = new Set([""]);
  for (const path of found) {
    for (const name of needsOf(lock.packages[path] ?? {})) found.add(locate(lock, path, name) ?? "");
  }
  return found;
}

/** An optional peer does not count, since npm installs none for its own sake. */
function installed(lock: Lock): Set<string> {
  return follow(lock, (entry) => [
    ...Object.keys({ ...entry.dependencies, ...entry.devDependencies, ...entry.optionalDependencies }),
    ...Object.keys(entry.peerDependencies ?? {}).filter((name) => !entry.peerDependenciesMeta?.[name]?.optional),
  ]);
}

/** The packages that production may load. Here an optional peer counts, as it does for npm. */
function inProduction(lock: Lock): Set<string> {
  return follow(lock, (entry) =>
    Object.keys({ ...entry.dependencies, ...entry.optionalDependencies, ...entry.peerDependencies }),
  );
}

function forget(manifest: Manifest | undefined, names: string[]): void {
  for (const name of names) {
    delete manifest?.dependencies?.[name];
    delete manifest?.devDependencies?.[name];
  }
}

/** Edits the lock itself, since npm may ask the registry. A package that a remaining file imports is kept. */
export function dropPackages(draft: Draft, patterns: readonly string[]): string[] {
  const { dependencies, devDependencies } = readJson<Manifest>(draft, "package.json");
  const names = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => matches(name, patterns) && importersOf(draft, name).length === 0,
  );
  editJson<Manifest>(draft, "package.json", (manifest) => forget(manifest, names));
  editJson<Lock>(draft, "package-lock.json", (lock) => {
    const [before, shipped] = [installed(lock), inProduction(lock)];
    forget(lock.packages[""], names);
    const [after, stillShipped] = [installed(lock), inProduction(lock)];
    for (const path of shipped) {
      const { version, integrity, ...rest } = lock.packages[path] ?? {};
      if (!stillShipped.has(path)) lock.packages[path] = { version, integrity, dev: true, ...rest };
    }
    for (const path of before) if (!after.has(path)) delete lock.packages[path];
  });
  return names;
}

export function dropScripts(draft: Draft, names: readonly string[]): void {
  editJson<Manifest>(draft, "package.json", ({ scripts = {} }) => {
    for (const name of names) for (const key of [name, `pre${name}`]) delete scripts[key];
  });
}

/** npm takes only ASCII, so a name with no such letter becomes "app". */
export function namePackage(draft: Draft, title: string): void {
  const words = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .match(/[a-z0-9]+/g);
  const name = words?.join("-") ?? "app";
  editJson<Manifest>(draft, "package.json", (manifest) => Object.assign(manifest, { name }));
  editJson<Lock>(draft, "package-lock.json", (lock) => {
    for (const holder of [lock, lock.packages[""] ?? {}]) Object.assign(holder, { name });
  });
}
