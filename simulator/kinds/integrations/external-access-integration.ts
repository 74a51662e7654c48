import type { Id } from "../../catalog/records";
import { invalidPropertyValue } from "../../errors";
import { listOf } from "../property";
import { integrationKind, type IntegrationProperty } from "../security/integration";
import { itemsOf, referenceTo, usable } from "../security/references";
import { checkVariant, ENABLED, listOr, printReferences, SECRET, stored } from "./common";

const LISTS = {
  ALLOWED_NETWORK_RULES: listOf(referenceTo({ name: "NETWORK RULE", scope: "SCHEMA" })),
  ALLOWED_API_AUTHENTICATION_INTEGRATIONS: listOr(["NONE"], usable("SECURITY INTEGRATION")),
  ALLOWED_AUTHENTICATION_SECRETS: listOr(["ALL", "NONE"], SECRET),
};

export const externalAccessIntegration = integrationKind("EXTERNAL ACCESS", {
  properties: { ...LISTS, ENABLED },
  typeOf: () => "EXTERNAL_ACCESS",
  described: (integration, context) => [
    ...stored(integration, "ENABLED", true),
    ...Object.keys(LISTS).map((name): IntegrationProperty => [
      name,
      printReferences(context, integration.properties[name]),
      [],
    ]),
  ],
  validate(integration, { catalog }, before) {
    if (!before) checkVariant(integration, { new: "ALLOWED_NETWORK_RULES! ENABLED!" }, "new");
    const rules = itemsOf<Id>(integration.properties.ALLOWED_NETWORK_RULES).flatMap((id) => catalog.live(id) ?? []);
    const inward = rules.find(({ properties }) => properties.MODE !== "EGRESS");
    if (inward) throw invalidPropertyValue(inward.name, "ALLOWED_NETWORK_RULES");
  },
});
