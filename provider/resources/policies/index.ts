import { PasswordPolicy } from "./password-policy";

export const policies = [PasswordPolicy];
