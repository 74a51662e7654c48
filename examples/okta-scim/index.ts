import * as pulumi from "@pulumi/pulumi";
import * as snowplan from "snowplan";

// The ranges that Okta publishes for your cell: pulumi config set --path 'oktaAddresses[0]' 192.0.2.0/24
const oktaAddresses = new pulumi.Config().requireObject<string[]>("oktaAddresses");

// This role owns every user and role that Okta creates.
const provisioner = new snowplan.AccountRole("provisioner", { name: "OKTA_PROVISIONER" });

const privileges = new snowplan.Grant("provisioner-privileges", {
  privileges: ["CREATE USER", "CREATE ROLE"],
  objectType: "ACCOUNT",
  toRole: provisioner,
});

const oversight = new snowplan.RoleGrant("provisioner-to-admin", { role: provisioner, toRole: "ACCOUNTADMIN" });

const networkPolicy = new snowplan.NetworkPolicy("okta", { name: "OKTA_ONLY", allowedIpList: oktaAddresses });

const integration = new snowplan.ScimIntegration(
  "okta",
  { name: "OKTA_PROVISIONING", scimClient: "OKTA", runAsRole: provisioner, networkPolicy, syncPassword: false },
  { dependsOn: [privileges, oversight] },
);

const accessToken = new snowplan.ScimAccessToken("okta", { integration });

// For the Snowflake app in Okta: pulumi stack output token --show-secrets
export const token = accessToken.token;
export const tokenExpiresAt = accessToken.expiresAt;
