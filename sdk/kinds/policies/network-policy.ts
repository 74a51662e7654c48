import { SchemaObjectIdentifier } from "../../identifiers";
import { defineObject, inAccount } from "../../objects/definition";
import { comment, type Property, setting } from "../../objects/property";
import { reference, setOf, type ValueType } from "../../objects/value-types";
import { networkValues, rangeFault } from "./addresses";

const addresses = networkValues((value) => rangeFault(value, 4));

const rules = setOf(reference(SchemaObjectIdentifier), (cell) =>
  (JSON.parse(cell) as { fullyQualifiedRuleName: string }[]).map((rule) => rule.fullyQualifiedRuleName),
);

/** Lists are emptied by SET, so that all change in one statement and an active policy has no state in between. */
function entries(key: string, type: ValueType<readonly string[]>, description: string): Property<readonly string[]> {
  return setting(key, type, { description, default: [], described: true, resetBySetting: true });
}

export const networkPolicy = defineObject({
  kind: "NETWORK POLICY",
  plural: "NETWORK POLICIES",
  scope: inAccount,
  supports: ["rename"],
  properties: {
    allowedNetworkRuleList: entries("ALLOWED_NETWORK_RULE_LIST", rules, "The network rules whose values may connect."),
    blockedNetworkRuleList: entries("BLOCKED_NETWORK_RULE_LIST", rules, "The network rules whose values may not."),
    allowedIpList: entries("ALLOWED_IP_LIST", addresses, "The IPv4 addresses and CIDR ranges that may connect."),
    blockedIpList: entries("BLOCKED_IP_LIST", addresses, "Those that may not, even if they are also allowed."),
    comment,
  },
  rules(draft) {
    const index = draft.blockedIpList?.indexOf("0.0.0.0/0") ?? -1;
    const message = "This blocks everyone, the allowed too. Whatever is not allowed is blocked already, so remove it.";
    return index < 0 ? [] : [{ path: ["blockedIpList", index], message }];
  },
});
