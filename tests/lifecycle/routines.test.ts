import { routineCases } from "./cases/routines";
import { describeLifecycle } from "./harness";

describeLifecycle(routineCases);
