export const kebabCase = (name: string): string => name.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter}`).toLowerCase();

export const camelCase = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export const GENERATED = "Generated from the resource declarations by `make generate`. Do not edit.";

/** Files to write, by path from the package's root. */
export type Files = Readonly<Record<string, string>>;
