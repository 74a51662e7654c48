import { AccountObjectIdentifier, createClient, SchemaObjectIdentifier } from "../../../sdk";
import { sentDuring, useAccount } from "../../support/account";

const account = useAccount(["CREATE DATABASE d"]);
const id = new SchemaObjectIdentifier("D", "PUBLIC", "x");
const NAME = '"D"."PUBLIC"."x"';

test("stages, file formats, integrations and secrets send exactly this SQL, and the account accepts it", async () => {
  await using client = createClient(account.settings);
  await client.currentRole();
  const sent = await sentDuring(account, async () => {
    await client.fileFormats.create(id, { type: "csv", skipHeader: 1, nullIf: ["", "\\N"] });
    await client.fileFormats.alter(id, { set: { fieldDelimiter: "|" } });
    await client.stages.create(id, { directory: true, fileFormat: NAME, comment: "c" });
    await client.stages.alter(id, { refresh: { subpath: "in" } });
    expect(await client.stages.list(id)).toEqual([]);
    expect(await client.stages.remove(id, { pattern: ".*[.]csv" })).toEqual([]);
    await client.secrets.create(id, { type: "PASSWORD", username: "u", password: "p" });
    await client.storageIntegrations.create(new AccountObjectIdentifier("lake"), {
      storageProvider: "GCS",
      enabled: true,
      storageAllowedLocations: ["gcs://bucket/"],
    });
  });
  expect(sent).toEqual([
    `CREATE FILE FORMAT ${NAME} TYPE = CSV SKIP_HEADER = 1 NULL_IF = ('', '\\\\N')`,
    `ALTER FILE FORMAT ${NAME} SET FIELD_DELIMITER = '|'`,
    `CREATE STAGE ${NAME} DIRECTORY = (ENABLE = TRUE) FILE_FORMAT = (FORMAT_NAME = ${NAME}) COMMENT = 'c'`,
    `ALTER STAGE ${NAME} REFRESH SUBPATH = 'in'`,
    `LIST '@${NAME}'`,
    `REMOVE '@${NAME}' PATTERN = '.*[.]csv'`,
    `CREATE SECRET ${NAME} TYPE = PASSWORD USERNAME = 'u' PASSWORD = 'p'`,
    `CREATE STORAGE INTEGRATION "lake" TYPE = EXTERNAL_STAGE STORAGE_PROVIDER = 'GCS' STORAGE_ALLOWED_LOCATIONS = ('gcs://bucket/') ENABLED = TRUE`,
  ]);
});
