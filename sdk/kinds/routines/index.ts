import { serviceFor } from "../../objects/service";
import { externalFunction } from "./external-function";
import { userFunction } from "./function";
import { procedure } from "./procedure";

export const routineServices = {
  functions: serviceFor(userFunction),
  procedures: serviceFor(procedure),
  externalFunctions: serviceFor(externalFunction),
};
