import { storageCases } from "./cases/storage";
import { describeLifecycle } from "./harness";

describeLifecycle(storageCases);
