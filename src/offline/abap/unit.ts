import type { Position } from '@abaplint/core';
import type { Part } from '../workspace/catalog.js';
import type { Place } from './source/text.js';

/** The file and line that a line of the compiled text comes from. */
export interface Origin {
  part: Part;
  /** A class include, or the name of a program, include or module. */
  name: string;
  line: number;
}

export interface UnitFile {
  /** As abaplint expects it. */
  name: string;
  lines: string[];
  origins: Origin[];
}

/** What SAP would compile as one: a class pool, an interface, a program or a function group, includes in place. */
export interface Unit {
  type: 'CLAS' | 'INTF' | 'PROG' | 'FUGR';
  name: string;
  files: UnitFile[];
  /** A function group's module signatures, in abapGit's XML. */
  signatures?: string;
  unseenIncludes: string[];
  /** What else may be declared out of sight: nothing, local classes, or anything global. */
  hidden?: 'local classes' | 'globals';
}

/** A finding at a place in a unit's file. */
export interface Problem {
  file: string;
  start: Place;
  end?: Place;
  code: string;
  text: string;
  /** A warning only. */
  advisory?: boolean;
}

export interface Range {
  getStart(): Position;
  getEnd(): Position;
}

export function hidesGlobals({ unseenIncludes, hidden }: Unit): boolean {
  return unseenIncludes.length > 0 || hidden === 'globals';
}

export function placeOf(position: Position): Place {
  return { line: position.getRow(), column: position.getCol() };
}

export function problemAt(file: string, at: Range, code: string, text: string): Problem {
  return { file, start: placeOf(at.getStart()), end: placeOf(at.getEnd()), code, text };
}

export function compare(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

/** Text to put in, so that the errors behind a missing period or an open block are found too. */
export interface Repair {
  problem: Problem;
  at: Place;
  insert: string;
}
