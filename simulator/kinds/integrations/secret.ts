import { type CatalogObject, type Id, textOf } from "../../catalog/records";
import type { Context } from "../../context";
import { invalidProperty } from "../../errors";
import { description, type Row } from "../../results";
import { showRow } from "../../statements/show";
import type { Kind } from "../kind";
import { choice, flag, text, writeOnly } from "../property";
import { itemsOf, printValue, usable } from "../security/references";
import { checkVariant, fixed, permanent, texts } from "./common";

const TYPES = {
  PASSWORD: "USERNAME! PASSWORD!",
  GENERIC_STRING: "SECRET_STRING!",
  OAUTH2: "API_AUTHENTICATION! OAUTH_SCOPES OAUTH_REFRESH_TOKEN OAUTH_REFRESH_TOKEN_EXPIRY_TIME",
  CLOUD_PROVIDER_TOKEN: "API_AUTHENTICATION! ENABLED",
  SYMMETRIC_KEY: "ALGORITHM!",
};

const COMMON = "created_on, name, schema_name, database_name, owner, comment~, secret_type";

function row({ properties }: CatalogObject, context: Context): Row {
  const { TYPE, OAUTH_SCOPES, OAUTH_REFRESH_TOKEN_EXPIRY_TIME: expiry, API_AUTHENTICATION } = properties;
  return {
    secret_type: textOf(TYPE),
    oauth_scopes: itemsOf(OAUTH_SCOPES).length > 0 ? printValue(context, OAUTH_SCOPES) : null,
    oauth_refresh_token_expiry_time: expiry ? Date.parse(textOf(expiry)) : null,
    integration_name: context.catalog.live(API_AUTHENTICATION as Id)?.name,
  };
}

/** The secret values themselves are not kept. */
export const secret: Kind = {
  name: "SECRET",
  plural: "SECRETS",
  scope: "SCHEMA",
  properties: {
    TYPE: { ...fixed(choice(Object.keys(TYPES))), required: true },
    API_AUTHENTICATION: fixed(usable("SECURITY INTEGRATION")),
    OAUTH_SCOPES: permanent(texts),
    OAUTH_REFRESH_TOKEN: permanent(writeOnly),
    OAUTH_REFRESH_TOKEN_EXPIRY_TIME: permanent(text(undefined, (time) => !Number.isNaN(Date.parse(time)))),
    USERNAME: permanent(text()),
    PASSWORD: permanent(writeOnly),
    SECRET_STRING: permanent(writeOnly),
    ALGORITHM: fixed(choice(["GENERIC"])),
    ENABLED: fixed(flag(true)),
  },
  show: { columns: `${COMMON}, oauth_scopes~, owner_role_type`, row },
  describe: (object, context) =>
    description(
      `${COMMON}, username~, oauth_access_token_expiry_time:ts, oauth_refresh_token_expiry_time:ts, oauth_scopes~, ` +
        "integration_name~, algorithm~",
      [showRow(context, secret, object)],
    ),
  validate(object) {
    const { TYPE, OAUTH_SCOPES, OAUTH_REFRESH_TOKEN } = object.properties;
    checkVariant(object, TYPES, textOf(TYPE));
    if (OAUTH_REFRESH_TOKEN && itemsOf(OAUTH_SCOPES).length > 0)
      throw invalidProperty("OAUTH_SCOPES", "SECRET with OAUTH_REFRESH_TOKEN");
  },
};
