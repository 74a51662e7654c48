import { pipelineCases } from "./cases/pipelines";
import { describeLifecycle } from "./harness";

describeLifecycle(pipelineCases);
