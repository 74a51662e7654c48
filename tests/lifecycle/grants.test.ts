import { grantCases } from "./cases/grants";
import { describeLifecycle } from "./harness";

describeLifecycle(grantCases);
