import { viewCases } from "./cases/views";
import { describeLifecycle } from "./harness";

describeLifecycle(viewCases);
