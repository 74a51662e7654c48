// A Pulumi plugin with Snowplan's schema that does nothing, to show what the engine costs by itself.
import { readFileSync } from "node:fs";
import * as grpc from "@grpc/grpc-js";
import { addUnaryService, CHANNEL_OPTIONS, listen, loadProtocol } from "../provider/hosts/grpc";
import { packageFile, packageVersion } from "../provider/hosts/package-files";

type Request = Readonly<Record<string, unknown>>;

const server = new grpc.Server(CHANNEL_OPTIONS);
addUnaryService(
  server,
  loadProtocol("provider/hosts/pulumi/provider.proto")["pulumirpc.ResourceProvider"],
  {
    GetPluginInfo: () => ({ version: packageVersion() }),
    GetSchema: () => ({ schema: readFileSync(packageFile("schema.json"), "utf8") }),
    CheckConfig: ({ news }: Request) => ({ inputs: news }),
    DiffConfig: () => ({ changes: "NONE" }),
    Configure: () => ({ acceptSecrets: true, supportsPreview: true }),
    Check: ({ news }: Request) => ({ inputs: news }),
    Diff: () => ({ changes: "NONE" }),
    Create: ({ urn, properties }: Request) => ({ id: urn, properties }),
    Read: ({ id, properties, inputs }: Request) => ({ id, properties, inputs }),
    Cancel: () => ({}),
  },
  (error) => ({ code: grpc.status.UNKNOWN, details: String(error) }),
);
void listen(server, grpc.ServerCredentials.createInsecure()).then((port) => console.log(String(port)));
