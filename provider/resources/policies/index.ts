import { AuthenticationPolicy } from "./authentication-policy";
import { NetworkPolicy } from "./network-policy";
import { NetworkRule } from "./network-rule";
import { PasswordPolicy } from "./password-policy";
import { PolicyAttachment } from "./policy-attachment";
import { SessionPolicy } from "./session-policy";

export const policies = [
  NetworkRule,
  NetworkPolicy,
  PasswordPolicy,
  SessionPolicy,
  AuthenticationPolicy,
  PolicyAttachment,
];
