import { compact, type Values } from "../../../sdk/objects/field";
import { plain } from "../pulumi/properties";

/** Pulumi opens secrets before a dynamic provider sees them, so the program lists their paths in this input. */
export const SECRET_PATHS = "__secrets";

export function inputsIn(properties: Values): Values {
  return plain(compact({ ...properties, __provider: undefined, [SECRET_PATHS]: undefined }));
}
