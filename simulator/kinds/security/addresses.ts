import { BlockList, isIP } from "node:net";

/** The simulator listens on loopback alone, so this is every client's address. */
export const CLIENT_ADDRESS = "127.0.0.1";

/** An address, or a range in CIDR notation. */
export function isRange(text: string, version: 4 | 6 = 4): boolean {
  const [, address = "", prefix = "0"] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  return isIP(address) === version && Number(prefix) <= (version === 4 ? 32 : 128);
}

/** Whether any of some IPv4 ranges holds the clients' address. */
export function holdsClient(ranges: readonly string[]): boolean {
  const list = new BlockList();
  for (const [address = "", prefix = "32"] of ranges.map((range) => range.split("/")))
    list.addSubnet(address, Number(prefix));
  return list.check(CLIENT_ADDRESS);
}

export function isHostPort(text: string): boolean {
  const match = /^[\w*-]+(?:\.[\w*-]+)*(?::(\d+))?$/.exec(text);
  return match !== null && Number(match[1] ?? 0) <= 65_535;
}
