import { fileCases } from "./cases/files";
import { describeLifecycle } from "./harness";

describeLifecycle(fileCases);
