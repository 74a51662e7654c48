import type { Family } from "../../registry";
import { fileFormat } from "./file-format";
import { stage } from "./stage";

export const files: Family = { kinds: [stage, fileFormat] };
