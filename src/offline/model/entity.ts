// What ABAP SQL, views and behavior definitions know of a table or CDS entity. Names are in upper case.
import type { Type, Unknown } from './types/type.js';

export interface Element {
  name: string;
  type: Type;
  /** False for all columns of SAP's own tables, whose keys are not known. */
  key: boolean;
  /** Calculated outside the database, so ABAP SQL cannot read it. */
  virtual?: boolean;
}

export interface Association {
  name: string;
  /** Left out when the association comes from something unseen. */
  target?: string;
  /** What would have to be seen to know the target. */
  unseen?: Unknown;
  role: 'association' | 'composition' | 'parent';
  toMany: boolean;
  /** The elements that the ON condition is known to use, on either side. */
  ownFields?: string[];
  targetFields?: string[];
}

export interface Entity {
  name: string;
  kind:
    | 'table'
    | 'dictionary_view'
    | 'view'
    | 'view_entity'
    | 'projection'
    | 'abstract'
    | 'custom'
    | 'table_function'
    | 'hierarchy'
    | 'other';
  isRoot: boolean;
  /** As the entity's structured type has them: a table's client column is among them. */
  elements: Element[];
  /** The exposed ones. */
  associations: Association[];
  parameters: { name: string; type: Type; optional: boolean }[];
  /** A projection's provider contract. */
  contract?: string;
  /** Of a table function: CLASS=>METHOD. */
  implementation?: string;
  /** What a projection is made on. */
  base?: string;
  /** Set when it may have elements or associations that are not listed. */
  open?: Unknown;
}
