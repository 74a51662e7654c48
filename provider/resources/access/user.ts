import { SET_AFTER_CREATION, user } from "../../../sdk/kinds/access/user";
import type { Extension } from "../../lifecycle/objects/declaration";
import { followRenames } from "../../lifecycle/objects/follow-renames";
import { objectResource } from "../../lifecycle/objects/object-resource";
import type { Risk } from "../../lifecycle/plan";
import { withValues } from "../../lifecycle/state";
import { lockOutRisks, toConnectedUser } from "./user-lock-out";

const secondFactors: Extension = {
  created: (state) => withValues(state, Object.fromEntries(SET_AFTER_CREATION.map((name) => [name, undefined]))),
};

const lostSignIn: Risk = {
  kind: "lostAccess",
  message: "The user can no longer sign in, and loses its roles, its worksheets and the files in its stage.",
};

export const User = objectResource(user, {
  name: "User",
  description: "A person or a service. What an identity provider may own is left alone until it is declared.",
  example: { name: "loader", type: "SERVICE", defaultRole: "loading", defaultWarehouse: "loading" },
  extensions: [followRenames({ path: ["networkPolicy"], kind: "NETWORK POLICY" }), secondFactors],
  risks: lockOutRisks,
  nameRisks: (action, { parts: [name = ""] }) => [
    toConnectedUser(name, action),
    ...(action === "drop" ? [lostSignIn] : []),
  ],
});
