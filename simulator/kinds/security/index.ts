import type { Family } from "../../registry";
import { passwordPolicy } from "./password-policy";

export const security: Family = { kinds: [passwordPolicy] };
