import type { Executor } from "../../connection/session";
import { ScimIntegrationService } from "./scim-integration-service";

export const scimServices = {
  scimIntegrations: (executor: Executor): ScimIntegrationService => new ScimIntegrationService(executor),
};
