import { createPublicKey, type KeyObject } from "node:crypto";
import { z } from "zod";
import type { ValueType } from "../../objects/value-types";
import { secretLiteral } from "../../sql/clause";

export const MIN_KEY_BITS = 2048;

/** Takes PEM or its bare base64, with any line endings, even those that an environment variable left as `\n`. */
export function readPublicKey(text: string): KeyObject | undefined {
  const base64 = text.replace(/-----(BEGIN|END) (RSA )?PUBLIC KEY-----|\\[rn]|\s/g, "");
  for (const type of ["spki", "pkcs1"] as const) {
    try {
      const key = createPublicKey({ key: Buffer.from(base64, "base64"), format: "der", type });
      // Node would skip stray characters, and would take the public half out of a private key.
      const isExact = unpadded(key.export({ type, format: "der" }).toString("base64")) === unpadded(base64);
      if (isExact && key.asymmetricKeyType === "rsa") return key;
    } catch {
      // It is not in this encoding.
    }
  }
  return undefined;
}

const unpadded = (base64: string): string => base64.replace(/={1,2}$/, "");

/** The key as Snowflake stores it: X.509 in base64, on one line. */
export function barePublicKey(text: string): string {
  return readPublicKey(text)?.export({ type: "spki", format: "der" }).toString("base64") ?? text;
}

export const publicKey: ValueType<string> = {
  schema: z.string().superRefine((text, context) => {
    if (readPublicKey(text)) return;
    const cause = text.includes("PRIVATE KEY") ? "This is a private key." : "This is not a whole RSA public key.";
    const message = `${cause} Expected what 'openssl rsa -in KEY_FILE -pubout' prints, with or without its BEGIN and END lines.`;
    context.addIssue({ code: "custom", message });
  }),
  secret: true,
  toSql: (text) => secretLiteral(barePublicKey(text)),
  fromText: barePublicKey,
  same: (a, b) => barePublicKey(a) === barePublicKey(b),
};
