import { AccountParameter } from "./account-parameter";
import { AccountRole, DatabaseRole } from "./roles";
import { Share } from "./share";
import { User } from "./user";

export const access = [AccountRole, DatabaseRole, User, Share, AccountParameter];
