import type { Family } from "../../registry";
import { classInstanceStatements } from "./class-instance";
import { parseGrantOwnership } from "./grant-ownership";
import { parseGrant, parseRevoke } from "./grant-privileges";
import { roleGrantStatements } from "./grant-roles";
import { databaseRole, parseShowDatabaseRoles, role } from "./role";
import { secondaryRoleFunctions, parseUseSecondaryRoles } from "./secondary-roles";
import { share } from "./share";
import { parseShowFutureGrants, parseShowGrants } from "./show-grants";
import { parseShowTerseUsers, user } from "./user";

export const access: Family = {
  kinds: [role, databaseRole, user, share],
  statements: {
    GRANT: parseGrant,
    REVOKE: parseRevoke,
    "GRANT OWNERSHIP ON": parseGrantOwnership,
    ...roleGrantStatements,
    ...classInstanceStatements,
    "SHOW GRANTS": parseShowGrants,
    "SHOW FUTURE GRANTS": parseShowFutureGrants,
    "SHOW DATABASE ROLES": parseShowDatabaseRoles,
    "SHOW TERSE USERS": parseShowTerseUsers,
    "USE SECONDARY ROLES": parseUseSecondaryRoles,
    "USE SECONDARY ROLE": parseUseSecondaryRoles,
  },
  functions: secondaryRoleFunctions,
};
