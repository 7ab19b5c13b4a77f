import { once } from "node:events";
import { createServer, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import type { Duplex } from "node:stream";

const PREFIX = "/maps/voxels";

/** A reverse proxy that serves the service under a sub-path, and whose WebSockets can be cut. */
export async function startProxy(target: URL) {
  const tunnels = new Set<Duplex>();
  const strays: string[] = [];
  let socketsAllowed = true;

  const server = createServer((incoming, outgoing) => {
    const { url = "", method, headers } = incoming;
    if (!url.startsWith(`${PREFIX}/`)) {
      strays.push(url);
      outgoing.writeHead(404).end();
      return;
    }
    const upstream = request(target, { path: url.slice(PREFIX.length), method, headers }, (reply) => {
      reply.pipe(outgoing.writeHead(reply.statusCode ?? 502, reply.headers));
    });
    incoming.pipe(upstream).on("error", () => outgoing.destroy());
  });

  server.on("upgrade", ({ url = "", headers }, client) => {
    client.on("error", () => client.destroy());
    if (!socketsAllowed || !url.startsWith(`${PREFIX}/`)) {
      client.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
      return;
    }
    const upstream = connect(Number(target.port), target.hostname);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${url.slice(PREFIX.length)} HTTP/1.1\r\n${lines.join("")}\r\n`);
    upstream.on("error", () => client.destroy());
    client.on("close", () => upstream.destroy());
    client.pipe(upstream).pipe(client);
    tunnels.add(client);
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  const allowSockets = (allowed: boolean) => {
    socketsAllowed = allowed;
    for (const tunnel of allowed ? [] : tunnels) {
      tunnel.destroy();
    }
  };
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${PREFIX}`,
    /** What was asked for outside the sub-path. */
    strays,
    allowSockets,
    close() {
      allowSockets(false);
      server.closeAllConnections();
      server.close();
    },
  };
}
