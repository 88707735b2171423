import type { Role } from "../db/schema.js";
import type { Language } from "../language/language.js";
import type { Remark } from "./remarks.js";

export interface RosterField {
  name: string;
  sizeM2: number | null;
  zone: string | null;
}

/** A person with crews by name, whether read from a file or from the database. In a file, null means "not said". */
export interface Member {
  name: string;
  roles: Role[];
  phone: string | null;
  language: Language | null;
  crew: string | null;
  workerClass: string | null;
  leadsCrew: string | null;
  fields: RosterField[];
}

export interface FileMember extends Member {
  rows: number[];
  /** From the column that only an exported roster has. */
  id: number | null;
}

export interface StoredMember extends Member {
  id: number;
  fields: (RosterField & { id: number })[];
}

export interface RosterCrew {
  name: string;
  zones: string[] | null;
}

/** A roster file as understood. */
export interface Roster {
  people: FileMember[];
  crews: RosterCrew[];
  /** Whatever was assumed or passed over on the way. */
  notes: Remark[];
}

export interface StoredRoster {
  people: StoredMember[];
  crews: (RosterCrew & { id: number })[];
  zones: string[];
  removedNames: string[];
}
