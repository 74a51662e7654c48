import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { ZodError } from "zod";
import { messageOf, SqlError } from "../errors";

const MAX_REQUEST_BYTES = 16 * 1024 * 1024;

export interface HttpRequest {
  readonly url: URL;
  readonly headers: IncomingMessage["headers"];
  /** What the route's pattern captured. */
  readonly captures: readonly string[];
  readonly body: Buffer;
}

export interface Envelope {
  readonly success: boolean;
  readonly code: string | null;
  readonly message: string | null;
  readonly data: unknown;
}

/** A pattern for `METHOD /path`, and what answers it. */
export type Route = readonly [RegExp, (request: HttpRequest) => Envelope | Promise<Envelope>];

export interface HttpServer {
  readonly url: string;
  close(): Promise<void>;
}

class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function success(data: unknown = null, code: string | null = null): Envelope {
  return { success: true, code, message: null, data };
}

export function failure({ code, message, sqlState }: SqlError, data?: object): Envelope {
  return { success: false, code, message, data: { errorCode: code, sqlState, ...data } };
}

export function jsonBody({ body }: HttpRequest): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new HttpError(400, "The request body is not JSON.");
  }
}

export async function listen(port: number, routes: readonly Route[]): Promise<HttpServer> {
  const server = createServer((request, response) => {
    void answer(request, routes).then(([status, text]) =>
      response.writeHead(status, { "Content-Type": "application/json" }).end(text),
    );
  });
  // Closing an idle socket races with the client's next request, which then waits out a retry.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, "127.0.0.1"), "listening").catch((cause: unknown) => {
    throw new Error(
      `Cannot listen on port ${port} (${messageOf(cause)}). Choose another port, or 0 for any free one.`,
      { cause },
    );
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answer(request: IncomingMessage, routes: readonly Route[]): Promise<[number, string]> {
  try {
    const url = new URL(request.url ?? "/", "http://127.0.0.1");
    const body = await readBody(request);
    for (const [pattern, handle] of routes) {
      const captures = pattern.exec(`${request.method} ${url.pathname}`)?.slice(1);
      if (captures) return [200, JSON.stringify(await handle({ url, headers: request.headers, captures, body }))];
    }
    throw new HttpError(404, `The simulator does not serve ${request.method} ${url.pathname}.`);
  } catch (error) {
    if (error instanceof SqlError) return [200, JSON.stringify(failure(error))];
    const status = error instanceof HttpError ? error.status : error instanceof ZodError ? 400 : 500;
    return [status, JSON.stringify({ success: false, code: String(status), message: messageOf(error), data: null })];
  }
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = (): Error => new HttpError(413, `The request is larger than ${MAX_REQUEST_BYTES} bytes.`);
  const chunks: Buffer[] = [];
  let size = 0;
  // The excess is read and discarded: a client that is cut off while sending never sees the answer.
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MAX_REQUEST_BYTES) chunks.push(chunk);
  if (size > MAX_REQUEST_BYTES) throw tooLarge();
  const body = Buffer.concat(chunks);
  if (request.headers["content-encoding"] !== "gzip" || size === 0) return body;
  return promisify(gunzip)(body, { maxOutputLength: MAX_REQUEST_BYTES }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ERR_BUFFER_TOO_LARGE"
      ? tooLarge()
      : new HttpError(400, "The request body is not valid gzip.");
  });
}
