import { ApiIntegration, ExternalAccessIntegration, NotificationIntegration, StorageIntegration } from "./integrations";
import { Secret } from "./secret";

export const integrations = [
  StorageIntegration,
  ApiIntegration,
  NotificationIntegration,
  ExternalAccessIntegration,
  Secret,
];
