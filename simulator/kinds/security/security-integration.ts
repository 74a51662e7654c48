import { type Id, textOf } from "../../catalog/records";
import { invalidProperty, notSimulated } from "../../errors";
import { choice, flag, type Property, text } from "../property";
import { integrationKind, type IntegrationProperty } from "./integration";
import { activeNetworkPolicy } from "./network-access";
import { referenceTo, ROLE } from "./references";

const fixed = (property: Property): Property => ({ ...property, required: true, only: "CREATE" });

const type: Property = {
  read({ text: written }) {
    const word = written.toUpperCase();
    if (["SAML2", "OAUTH", "EXTERNAL_OAUTH", "API_AUTHENTICATION"].includes(word))
      throw notSimulated(`security integrations of type ${word}`);
    return word === "SCIM" ? word : undefined;
  },
};

export const securityIntegration = integrationKind("SECURITY", {
  properties: {
    TYPE: fixed(type),
    SCIM_CLIENT: fixed(choice(["OKTA", "AZURE", "GENERIC"])),
    RUN_AS_ROLE: fixed(referenceTo(ROLE)),
    ENABLED: flag(true),
    NETWORK_POLICY: activeNetworkPolicy,
    SYNC_PASSWORD: flag(false),
    COMMENT: { ...text(), unset: "refused" },
  },
  typeOf: ({ properties }) => `SCIM - ${textOf(properties.SCIM_CLIENT)}`,
  described: ({ properties }, { catalog }) => [
    ["ENABLED", properties.ENABLED, true],
    ["NETWORK_POLICY", properties.NETWORK_POLICY, ""],
    ["RUN_AS_ROLE", catalog.live(properties.RUN_AS_ROLE as Id)?.name, ""],
    ...(properties.SCIM_CLIENT === "AZURE"
      ? []
      : [["SYNC_PASSWORD", properties.SYNC_PASSWORD, false] satisfies IntegrationProperty]),
  ],
  validate({ properties }) {
    if (properties.SCIM_CLIENT === "AZURE" && "SYNC_PASSWORD" in properties)
      throw invalidProperty("SYNC_PASSWORD", "INTEGRATION - SCIM - AZURE");
  },
});
