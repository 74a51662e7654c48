import { MaskingPolicy, RowAccessPolicy } from "./data-policies";
import { Tag } from "./tag";
import { TagAssociation } from "./tag-association";

export const governance = [MaskingPolicy, RowAccessPolicy, Tag, TagAssociation];
