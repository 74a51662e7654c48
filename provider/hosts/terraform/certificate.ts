import { generateKeyPairSync, randomBytes, sign, X509Certificate } from "node:crypto";

// Node can sign but not issue certificates. Terraform starts the plugin several times for each command, and loading an
// X.509 library would add to every start, so this one fixed certificate is put together here (RFC 5280, section 4.1).

function element(tag: number, ...parts: readonly Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const { length } = content;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), content]);
}

const sequence = (...parts: readonly Buffer[]): Buffer => element(0x30, ...parts);
const set = (part: Buffer): Buffer => element(0x31, part);
const integer = (...bytes: readonly number[]): Buffer => element(0x02, Buffer.from(bytes));
const objectId = (hex: string): Buffer => element(0x06, Buffer.from(hex, "hex"));
const explicit = (index: number, part: Buffer): Buffer => element(0xa0 + index, part);
const extension = (id: Buffer, value: Buffer): Buffer => sequence(id, element(0x04, sequence(value)));

const HOST = Buffer.from("localhost");
const NAME = sequence(set(sequence(objectId("550403"), element(0x0c, HOST))));
const ECDSA_WITH_SHA256 = sequence(objectId("2a8648ce3d040302"));
const IS_AUTHORITY = extension(objectId("551d13"), element(0x01, Buffer.from([0xff])));
const FOR_HOST = extension(objectId("551d11"), element(0x82, HOST));
const ALWAYS = sequence(element(0x17, Buffer.from("700101000000Z")), element(0x18, Buffer.from("99991231235959Z")));

/** A self-signed certificate for localhost. Its key lives as long as this process, which is what limits its life. */
export function makeCertificate(): { certificate: X509Certificate; privateKey: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const claims = sequence(
    explicit(0, integer(2)),
    integer(1, ...randomBytes(15)),
    ECDSA_WITH_SHA256,
    NAME,
    ALWAYS,
    NAME,
    publicKey.export({ type: "spki", format: "der" }),
    explicit(3, sequence(IS_AUTHORITY, FOR_HOST)),
  );
  const signature = element(0x03, Buffer.from([0]), sign("sha256", claims, privateKey));
  return {
    certificate: new X509Certificate(sequence(claims, ECDSA_WITH_SHA256, signature)),
    privateKey: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
  };
}
