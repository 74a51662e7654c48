import { Grant } from "./grant";
import { Ownership } from "./ownership";
import { RoleGrant } from "./role-grant";

export const grants = [Grant, RoleGrant, Ownership];
