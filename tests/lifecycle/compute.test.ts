import { computeCases } from "./cases/compute";
import { describeLifecycle } from "./harness";

describeLifecycle(computeCases);
