import { integer, text } from "../property";
import { allOr, referenceTo, ROLE } from "./references";
import { userPolicy } from "./user-policy";

export const sessionPolicy = userPolicy("SESSION", {
  properties: {
    SESSION_IDLE_TIMEOUT_MINS: integer(240, 5, 1440),
    SESSION_UI_IDLE_TIMEOUT_MINS: integer(1080, 5, 1440),
    SESSION_MAX_LIFESPAN_MINS: integer(0, 0, 43_200),
    SESSION_UI_MAX_LIFESPAN_MINS: integer(0, 0, 43_200),
    ALLOWED_SECONDARY_ROLES: allOr(referenceTo(ROLE)),
    BLOCKED_SECONDARY_ROLES: allOr(referenceTo(ROLE), []),
    AGENT_RESTRICTED_SESSION_SCOPE: text(),
  },
});
