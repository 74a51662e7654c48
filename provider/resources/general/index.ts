import { Execute } from "./execute";

export const general = [Execute];
