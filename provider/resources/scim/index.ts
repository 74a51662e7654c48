import { ScimAccessToken } from "./scim-access-token";
import { ScimIntegration } from "./scim-integration";

export const scim = [ScimIntegration, ScimAccessToken];
