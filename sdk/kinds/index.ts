import { accessServices } from "./access";
import { computeServices } from "./compute";
import { fileServices } from "./files";
import { governanceServices } from "./governance";
import { grantServices } from "./grants";
import { integrationServices } from "./integrations";
import { pipelineServices } from "./pipelines";
import { policyServices } from "./policies";
import { routineServices } from "./routines";
import { scimServices } from "./scim";
import { storageServices } from "./storage";
import { viewServices } from "./views";

/** How to make each of the client's services, by the name that it has there. */
export const services = {
  ...storageServices,
  ...routineServices,
  ...viewServices,
  ...fileServices,
  ...integrationServices,
  ...pipelineServices,
  ...accessServices,
  ...computeServices,
  ...policyServices,
  ...scimServices,
  ...governanceServices,
  ...grantServices,
};
