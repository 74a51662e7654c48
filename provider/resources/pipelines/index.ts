import { Alert } from "./alert";
import { Pipe } from "./pipe";
import { Stream } from "./stream";
import { Task } from "./task";

export const pipelines = [Pipe, Stream, Task, Alert];
