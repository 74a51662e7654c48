import { serviceFor } from "../../objects/service";
import { apiIntegration } from "./api-integration";
import { externalAccessIntegration } from "./external-access-integration";
import { notificationIntegration } from "./notification-integration";
import { secret } from "./secret";
import { storageIntegration } from "./storage-integration";

export const integrationServices = {
  storageIntegrations: serviceFor(storageIntegration),
  apiIntegrations: serviceFor(apiIntegration),
  notificationIntegrations: serviceFor(notificationIntegration),
  externalAccessIntegrations: serviceFor(externalAccessIntegration),
  secrets: serviceFor(secret),
};
