// The words that both engines and everything above them share.

export type ObjectKind =
  | 'access_control'
  | 'behavior_definition'
  | 'cds_type'
  | 'class'
  | 'data_element'
  | 'dictionary_view'
  | 'domain'
  | 'enhancement'
  | 'function_group'
  | 'function_module'
  | 'interface'
  | 'lock_object'
  | 'message_class'
  | 'metadata_extension'
  | 'package'
  | 'program'
  | 'scalar_function'
  | 'search_help'
  | 'service_binding'
  | 'service_definition'
  | 'structure'
  | 'table'
  | 'table_type'
  | 'transformation'
  | 'view';

export const CLASS_INCLUDES = ['main', 'definitions', 'implementations', 'macros', 'testclasses'] as const;
export type ClassInclude = (typeof CLASS_INCLUDES)[number];

/** One object to check. Names are trimmed and in upper case. A program include is of kind `program`. */
export interface Target {
  kind: ObjectKind;
  name: string;
  /** A function module's group, or the group of a `program` that is an include of one. Looked up when left out. */
  group?: string;
  /** The program in which an include is checked. Looked up when left out. */
  mainProgram?: string;
  /** Unsaved text that is checked in place of the stored one. */
  source?: string;
  /** Where an editor keeps that text, relative to the workspace. */
  file?: string;
  /** The part of a class that `source` replaces; `main` when left out. */
  include?: ClassInclude;
  /** Unsaved text of further parts of that class, checked together with `source`. */
  otherIncludes?: Partial<Record<ClassInclude, string>>;
}

/** A global name that code uses and the offline engine cannot see. A `type` may be a class or interface too. */
export interface UnseenObject {
  name: string;
  use: 'type' | 'class' | 'data_source' | 'function_module' | 'include' | 'type_pool' | 'other';
}

/** What a SAP system says about names that the workspace lacks. */
export interface Definitions {
  /** Texts by their abapGit file names. They are seen as a pulled folder's are. */
  files: Record<string, string>;
  /** Names that certainly do not exist. */
  absent: string[];
  /** Further ones are being collected, so a report counts among `unseen` what it knows only in part. */
  isGrowing?: boolean;
  /** The real path of a pulled folder that these take the place of. */
  replaces?: string;
}

/** An object of a type that cannot be checked. */
export interface OtherObject {
  type: string;
  name: string;
}

/** Lines and columns count from 1; `end_column` is exclusive. A position that is not known is left out. */
export interface Finding {
  /** SAP's severity letter. E, A and X are errors, I and S information, any other a warning. */
  type: string;
  text: string;
  line?: number;
  column?: number;
  end_line?: number;
  end_column?: number;
  code?: string;
  /** Offline only: the name of the rule that found it. */
  rule?: string;
  /** The include or other object that the position lies in, when that is not the checked object's main source. */
  include?: string;
  /** The file that the position lies in, with forward slashes, relative to the workspace. */
  file?: string;
  /** The source line itself. */
  excerpt?: string;
  /** SAP's URI, with its fragment. */
  href?: string;
  /** ATC only: 1 is the most severe. */
  priority?: number;
  long_text?: string;
  quick_fixes?: string[];
  /** Offline only. */
  fix?: Fix;
}

/** Replaces a stretch of text. Positions count as a finding's do. */
export interface Edit {
  /** Left out for the file of the finding. */
  file?: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
  text: string;
}

export interface Fix {
  title: string;
  /** There is only one way to mean it. */
  certain: boolean;
  edits: Edit[];
}

/** An offline finding that does not count for the verdict. */
export interface Suppressed extends Finding {
  suppressed_by: 'baseline' | 'comment';
  /** What the comment says. */
  reason?: string;
}

export type Severity = 'error' | 'warning' | 'info';

export function severityOf({ type }: Pick<Finding, 'type'>): Severity {
  if (type === 'E' || type === 'A' || type === 'X') return 'error';
  return type === 'I' || type === 'S' ? 'info' : 'warning';
}
