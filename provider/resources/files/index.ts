import { FileFormat } from "./file-format";
import { Stage } from "./stage";

export const files = [Stage, FileFormat];
