import { defineObject, inSchema } from "../../objects/definition";
import { comment, type Property, setting } from "../../objects/property";
import { codeText, integer } from "../../objects/value-types";
import { ALL, namesOrAll } from "./printed-lists";

function idleTimeout(key: string, usual: number, where: string): Property<number> {
  const description = `How many idle minutes end a session ${where}.`;
  return setting(key, integer(5, 1440), { description, default: usual, described: true });
}

function lifespan(key: string, where: string): Property<number> {
  const description = `How many minutes a session ${where} lasts, however busy it is; 0 is no limit.`;
  return setting(key, integer(0, 43_200), { description, default: 0, described: true });
}

export const sessionPolicy = defineObject({
  kind: "SESSION POLICY",
  plural: "SESSION POLICIES",
  scope: inSchema,
  supports: ["rename", "move", "paging"],
  properties: {
    sessionIdleTimeoutMins: idleTimeout("SESSION_IDLE_TIMEOUT_MINS", 240, "of a driver or client"),
    sessionUiIdleTimeoutMins: idleTimeout("SESSION_UI_IDLE_TIMEOUT_MINS", 1080, "in Snowsight"),
    sessionMaxLifespanMins: lifespan("SESSION_MAX_LIFESPAN_MINS", "of a driver or client"),
    sessionUiMaxLifespanMins: lifespan("SESSION_UI_MAX_LIFESPAN_MINS", "in Snowsight"),
    allowedSecondaryRoles: setting("ALLOWED_SECONDARY_ROLES", namesOrAll, {
      description:
        'The roles that may be secondary ones: `["ALL"]`, which is the default, some roles, or `[]` for none.',
      default: [ALL],
      described: true,
    }),
    blockedSecondaryRoles: setting("BLOCKED_SECONDARY_ROLES", namesOrAll, {
      description: 'The roles that may not be secondary ones even if they are allowed, or `["ALL"]`.',
      default: [],
      described: true,
    }),
    agentRestrictedSessionScope: setting("AGENT_RESTRICTED_SESSION_SCOPE", codeText, {
      description: "The most that an agent may do in a session: a predefined scope, a scope's name, or one in YAML.",
      described: true,
    }),
    comment,
  },
  rules: (draft) =>
    (["allowedSecondaryRoles", "blockedSecondaryRoles"] as const)
      .filter((name) => draft[name]?.includes(ALL) && draft[name].length > 1)
      .map((name) => ({ path: [name], message: "Give either `ALL` alone, or roles." })),
});
