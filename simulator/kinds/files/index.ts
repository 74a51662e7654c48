import type { Family } from "../../registry";
import { fileFormat } from "./file-format";
import { fileStatements } from "./file-statements";
import { stage } from "./stage";

export const files: Family = { kinds: [stage, fileFormat], statements: fileStatements };
