import { scimCases } from "./cases/scim";
import { describeLifecycle } from "./harness";

describeLifecycle(scimCases);
