import "server-only";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ImageResponse } from "next/og";
import { site } from "@/config/site";
import { IMAGE_SIZE } from "./metadata";
import type { PublicPage } from "./pages";

const LATIN = "node_modules/geist/dist/fonts/geist-sans/Geist-Medium.ttf";
const CHINESE = "node_modules/@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-500-normal.woff";
const LOGO_TYPES: Record<string, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
};

const read = (path: string): Promise<Buffer> => readFile(join(/* turbopackIgnore: true */ process.cwd(), path));

/** The renderer would fetch emoji from another host, and a build must need no network. */
function plain(text: string, length: number): string {
  const letters = [
    ...text.replace(/[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]|\uFE0F|\u200D/gu, ""),
  ];
  return letters.length > length ? `${letters.slice(0, length).join("")}…` : letters.join("");
}

export async function shareImage(page: PublicPage): Promise<Response> {
  const [name, title, description] = [plain(site.name, 40), plain(page.title, 70), plain(page.description, 130)];
  const files = /[\u3000-\u9fff\uff00-\uffef]/.test(name + title + description) ? [LATIN, CHINESE] : [LATIN];
  const fonts = await Promise.all(files.map(async (file, index) => ({ name: `font${index}`, data: await read(file) })));
  const type = LOGO_TYPES[site.logo.split(".").at(-1)?.toLowerCase() ?? ""];
  const logo = type && `data:${type};base64,${(await read(`public${site.logo}`)).toString("base64")}`;
  const frame = { width: "100%", height: "100%", padding: 80, color: "#fafafa", background: "#0c0c0e" };
  return new ImageResponse(
    <div style={{ ...frame, display: "flex", flexDirection: "column", borderBottom: `16px solid ${site.accentColor}` }}>
      <div style={{ display: "flex", alignItems: "center", gap: 20, fontSize: 40 }}>
        {logo && <img src={logo} alt="" height={56} />}
        {name}
      </div>
      <div style={{ marginTop: "auto", fontSize: 68, lineHeight: 1.15, letterSpacing: -1.5 }}>{title}</div>
      <div style={{ marginTop: 24, fontSize: 30, lineHeight: 1.4, color: "#a1a1aa" }}>{description}</div>
    </div>,
    { ...IMAGE_SIZE, fonts },
  );
}
