import { BlockList, isIP } from "node:net";

const RESERVED = {
  ipv4: [
    "0.0.0.0/8",
    "10.0.0.0/8",
    "100.64.0.0/10",
    "127.0.0.0/8",
    "169.254.0.0/16",
    "172.16.0.0/12",
    "192.0.0.0/24",
    "192.168.0.0/16",
    "198.18.0.0/15",
    "224.0.0.0/3",
  ],
  // Teredo and 6to4 can carry any IPv4 address.
  ipv6: ["2001::/32", "2002::/16"],
} as const;

const reserved = new BlockList();
for (const family of ["ipv4", "ipv6"] as const) {
  for (const [network = "", bits] of RESERVED[family].map((range) => range.split("/")))
    reserved.addSubnet(network, Number(bits), family);
}
const globalUnicast = new BlockList();
globalUnicast.addSubnet("2000::", 3, "ipv6");

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !reserved.check(address, "ipv4");
  return isIP(address) === 6 && globalUnicast.check(address, "ipv6") && !reserved.check(address, "ipv6");
}

/** As far as its text tells. What a name resolves to is checked when it is connected to. */
export function mayBePublic({ protocol, hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.$/g, "");
  if (protocol !== "https:") return false;
  return isIP(host) ? isPublicAddress(host) : host.includes(".") && !/\.(localhost|local|internal)$/.test(host);
}
