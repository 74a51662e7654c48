import { keyCases } from "./cases/keys";
import { describeLifecycle } from "./harness";

describeLifecycle(keyCases);
