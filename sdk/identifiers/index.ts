export { AccountIdentifier, ExternalObjectIdentifier } from "./account-identifiers";
export { splitCompositeId } from "./composite-id";
export { Identifier } from "./identifier";
export { IdentifierError } from "./identifier-error";
export { parseName, quoteName, spellName } from "./name";
export {
  AccountObjectIdentifier,
  DatabaseObjectIdentifier,
  InstanceRoleIdentifier,
  SchemaObjectIdentifier,
  TableColumnIdentifier,
} from "./object-identifiers";
export { SchemaObjectIdentifierWithArguments } from "./routine-identifier";
