import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface StubRequest {
  path: string;
  query: URLSearchParams;
  body: { sqlText?: string; requestId?: string; data?: Record<string, unknown> };
  /** The number of the session that sent it, counting from 1. */
  session: number;
  response: ServerResponse;
}

/** Returns a JSON answer, an HTTP status, "handled", or nothing for the usual answer. */
type Answer = object | number | "handled" | undefined;
export type Handler = (request: StubRequest) => Answer | Promise<Answer>;

export const LOGIN = "/session/v1/login-request";
export const QUERY_ID = "01b00000-0000-0000-0000-000000000001";

export const refusal = (code: string, message = "Refused.", data?: object) => ({ success: false, code, message, data });

export function result(columns: Record<string, string>, rowset: (string | null)[][], more: object = {}) {
  const rowtype = Object.entries(columns).map(([name, type]) => ({ name, type, scale: 9 }));
  const data = { rowtype, rowset, returned: rowset.length, version: 1, queryId: QUERY_ID, finalRoleName: "SYSADMIN" };
  return { success: true, data: { ...data, ...more } };
}

/** A server that answers as scripted, for the faults and odd answers that a well-behaved account never gives. */
export async function startStub(handle: Handler = () => undefined) {
  const requests: StubRequest[] = [];
  let sessions = 0;
  const usualAnswer = ({ path }: StubRequest) => {
    if (path !== LOGIN) return result({ status: "text" }, [["ok"]]);
    const validity = { validityInSeconds: 3600, masterValidityInSeconds: 3600 };
    return { success: true, data: { token: `session-${++sessions}`, masterToken: "master", ...validity } };
  };
  const server = createServer(async (incoming, response) => {
    const { pathname: path, searchParams: query } = new URL(incoming.url!, "http://127.0.0.1");
    const sent = await text(incoming);
    const session = Number(/session-(\d+)/.exec(incoming.headers.authorization ?? "")?.[1]);
    const request = { path, query, body: sent.startsWith("{") ? JSON.parse(sent) : {}, session, response };
    requests.push(request);
    const answer = (await handle(request)) ?? usualAnswer(request);
    if (typeof answer === "number") response.writeHead(answer).end();
    if (typeof answer === "object") {
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(answer));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const accessUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    settings: { account: "ACME-TEST", user: "ANA", password: "MARKER-password", accessUrl },
    requests,
    logins: () => requests.filter(({ path }) => path === LOGIN),
    statements: () => requests.flatMap(({ body }) => body.sqlText ?? []),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
