import { integrationCases } from "./cases/integrations";
import { describeLifecycle } from "./harness";

describeLifecycle(integrationCases);
