import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

const LOOPBACK = "127.0.0.1";

/** Listens on the preferred port, or on a free one when that is taken. Returns the server's URL. */
export async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (port !== 0 && (code === "EADDRINUSE" || code === "EACCES")) return listen(server, 0);
    throw error;
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}
