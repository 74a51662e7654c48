import type { Family } from "../../registry";
import { sequence } from "./sequence";

export const sequences: Family = { kinds: [sequence] };
