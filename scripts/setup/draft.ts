import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** The project as it will be. Every step writes here, so nothing on disk changes before the whole plan stands. */
export interface Draft {
  files(): string[];
  has(file: string): boolean;
  /** With no byte order mark, and with LF. A file gets both back as it had them. */
  read(file: string): string;
  write(file: string, text: string): void;
  /** Does nothing to a file that is not there. */
  edit(file: string, change: (text: string) => string): void;
  remove(file: string): void;
  changes(): { added: string[]; edited: string[]; deleted: string[] };
  apply(): void;
}

const BOM = "\uFEFF";
const BIOME = fileURLToPath(import.meta.resolve("@biomejs/biome/bin/biome"));

/** The project's own files, without what is installed, built or kept by a tool. */
export function listFiles(folder = "."): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = folder === "." ? entry.name : `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    const foreign = /^(\.(?!agents$|ci$|github$)[^/]*|test-results|playwright-report)$/.test(path);
    return foreign || entry.name === "node_modules" || entry.name === ".next" ? [] : listFiles(path);
  });
}

const plain = (text: string): string => text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");

function removeWithEmptyFolders(file: string): void {
  rmSync(file, { force: true });
  for (let folder = dirname(file); readdirSync(folder).length === 0; folder = dirname(folder)) rmdirSync(folder);
}

function format(files: string[]): void {
  const flags = ["--write", "--no-errors-on-unmatched", "--files-ignore-unknown=true", "--vcs-enabled=false"];
  const { status, stderr } = spawnSync(process.execPath, [BIOME, "format", ...flags, ...files], { encoding: "utf8" });
  if (status !== 0) console.error(`Biome could not format the edited files. Run \`npm run lint\`.\n${stderr}`);
}

export function openDraft(): Draft {
  const before = new Set(listFiles());
  const present = new Set(before);
  const written = new Map<string, string>();
  const saved = (file: string): string => (before.has(file) ? readFileSync(file, "utf8") : "");

  const draft: Draft = {
    files: () => [...present],
    has: (file) => present.has(file),
    read: (file) => written.get(file) ?? plain(readFileSync(file, "utf8")),
    write(file, text) {
      present.add(file);
      if (before.has(file) && text === plain(saved(file))) written.delete(file);
      else written.set(file, text);
    },
    edit(file, change) {
      if (present.has(file)) draft.write(file, change(draft.read(file)));
    },
    remove(file) {
      present.delete(file);
      written.delete(file);
    },
    changes: () => ({
      added: [...written.keys()].filter((file) => !before.has(file)).sort(),
      edited: [...written.keys()].filter((file) => before.has(file)).sort(),
      deleted: [...before].filter((file) => !present.has(file)).sort(),
    }),
    apply() {
      const originals = new Map([...written.keys()].map((file) => [file, saved(file)]));
      for (const [file, text] of written) {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, text);
      }
      for (const file of draft.changes().deleted) if (existsSync(file)) removeWithEmptyFolders(file);
      if (written.size > 0) format([...written.keys()]);
      for (const [file, original] of originals) {
        const text = readFileSync(file, "utf8").replaceAll("\n", original.includes("\r\n") ? "\r\n" : "\n");
        writeFileSync(file, original.startsWith(BOM) ? BOM + text : text);
      }
    },
  };
  return draft;
}

export function readJson<T>(draft: Draft, file: string): T {
  try {
    return JSON.parse(draft.read(file));
  } catch (cause) {
    throw new Error(`${file} could not be read as JSON.`, { cause });
  }
}

/** Writes the file only if `change` has changed its data. */
export function editJson<T>(draft: Draft, file: string, change: (data: T) => void): void {
  if (!draft.has(file)) return;
  const data = readJson<T>(draft, file);
  const before = JSON.stringify(data);
  change(data);
  if (JSON.stringify(data) !== before) draft.write(file, `${JSON.stringify(data, null, 2)}\n`);
}
