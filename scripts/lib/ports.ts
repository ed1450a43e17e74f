import { type AddressInfo, createServer } from "node:net";

function probe(port: number, host: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().once("error", reject);
    server.listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      server.close(() => resolve(bound));
    });
  });
}

/** Checks both loopback addresses, since `localhost` may mean either. A machine may lack the IPv6 one. */
export async function isPortFree(port: number): Promise<boolean> {
  for (const host of ["127.0.0.1", "::1"]) {
    try {
      await probe(port, host);
    } catch (error) {
      if (["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) return false;
    }
  }
  return true;
}

export async function freePort(preferred?: number): Promise<number> {
  return preferred && (await isPortFree(preferred)) ? preferred : probe(0, "127.0.0.1");
}
