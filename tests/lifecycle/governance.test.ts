import { governanceCases } from "./cases/governance";
import { describeLifecycle } from "./harness";

describeLifecycle(governanceCases);
