import type { Family } from "../../registry";
import { warehouse } from "./warehouse";

export const compute: Family = { kinds: [warehouse] };
