import { generateKeyPairSync } from "node:crypto";

export const keyPair = (modulusLength = 2048) =>
  generateKeyPairSync("rsa", {
    modulusLength,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });

export const withoutArmour = (pem: string) => pem.replace(/-----.*-----|\s/g, "");
