import { policyCases } from "./cases/policies";
import { describeLifecycle } from "./harness";

describeLifecycle(policyCases);
