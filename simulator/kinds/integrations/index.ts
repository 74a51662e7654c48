import type { Family } from "../../registry";
import { apiIntegration } from "./api-integration";
import { externalAccessIntegration } from "./external-access-integration";
import { notificationIntegration } from "./notification-integration";
import { secret } from "./secret";
import { storageIntegration } from "./storage-integration";

export const integrations: Family = {
  kinds: [storageIntegration, apiIntegration, notificationIntegration, externalAccessIntegration, secret],
};
