import { generalCases } from "./cases/general";
import { describeLifecycle } from "./harness";

describeLifecycle(generalCases);
