import { serviceFor } from "../../objects/service";
import { alert } from "./alert";
import { pipe } from "./pipe";
import { stream } from "./stream";
import { task } from "./task";

export const pipelineServices = {
  pipes: serviceFor(pipe),
  streams: serviceFor(stream),
  tasks: serviceFor(task),
  alerts: serviceFor(alert),
};
