import { principalCases } from "./cases/principals";
import { describeLifecycle } from "./harness";

describeLifecycle(principalCases);
