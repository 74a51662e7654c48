import { packageVersion } from "../package-files";

export const PROVIDER_NAME = "snowplan";

/** No registry answers at this address. Terraform finds the plugin on disk. */
export const PROVIDER_SOURCE = "snowplan.local/snowplan/snowplan";

export const requiredProviders = (): string => `terraform {
  required_providers {
    ${PROVIDER_NAME} = {
      source  = "${PROVIDER_SOURCE}"
      version = "${packageVersion()}"
    }
  }
}
`;
