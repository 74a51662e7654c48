import { ServerCredentials } from "@grpc/grpc-js";
import { listen } from "../grpc";
import { packageVersion } from "../package-files";
import { requiredProviders } from "./address";
import { makeCertificate } from "./certificate";
import { providerServer } from "./provider-server";

const PROTOCOL = "6";

/** Terraform sets this so that a plugin can tell who started it. It is no secret. */
const COOKIE = "d602bf8f470bc67ca7faa0386276bbdd4330efaf76d1a219cb4d6991ca9872b2";

const usage = (): string => `This is Snowplan's plugin for Terraform, which starts it by itself. To use it, run

  npx snowplan install terraform

then add this to your configuration and run \`terraform init\`:

${requiredProviders().replace(/^(?=.)/gm, "  ")}`;

/** Serves the plugin until Terraform ends it. */
export async function main(args: readonly string[]): Promise<void> {
  const { TF_PLUGIN_MAGIC_COOKIE, PLUGIN_PROTOCOL_VERSIONS = PROTOCOL, PLUGIN_CLIENT_CERT } = process.env;
  if (TF_PLUGIN_MAGIC_COOKIE !== COOKIE) {
    const isAsked = args.some((arg) => ["--version", "--help", "-h"].includes(arg));
    (isAsked ? process.stdout : process.stderr).write(args.includes("--version") ? `${packageVersion()}\n` : usage());
    process.exitCode = isAsked ? 0 : 1;
    return;
  }
  // Terraform shows a first line that is no handshake to the user.
  if (!PLUGIN_PROTOCOL_VERSIONS.split(",").includes(PROTOCOL) || !PLUGIN_CLIENT_CERT) {
    process.stdout.write(`Snowplan needs plugin protocol ${PROTOCOL} (Terraform 1.3 or later), with TLS left on.\n`);
    process.exitCode = 1;
    return;
  }

  const { server, finish } = providerServer(() => void end());
  const end = (): Promise<void> => finish().finally(() => process.exit());
  // A signal reaches the whole process group. Terraform answers it with StopProvider, and still needs the results.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
  // A Terraform that is killed says nothing.
  const parent = process.ppid;
  setInterval(() => (process.ppid === parent ? undefined : void end()), 1000).unref();

  const { certificate, privateKey } = makeCertificate();
  const keys = [{ cert_chain: Buffer.from(certificate.toString()), private_key: Buffer.from(privateKey) }];
  const port = await listen(server, ServerCredentials.createSsl(Buffer.from(PLUGIN_CLIENT_CERT), keys, true));
  const encoded = certificate.raw.toString("base64").replace(/=+$/, "");
  process.stdout.write(`1|${PROTOCOL}|tcp|127.0.0.1:${port}|grpc|${encoded}\n`);
}
