import { serviceFor } from "../../objects/service";
import { passwordPolicy } from "./password-policy";

export const policyServices = {
  passwordPolicies: serviceFor(passwordPolicy),
};
