// What one module says of its own names: all that compiling another module may need to know. It is cached as JSON.

/** What a type is at run time, as far as decorator metadata can tell. */
export type Shape =
  /** A global constructor's name, or one of `null`, `undefined`, `void`, `never`, `unknown` and `any`. */
  | string
  | { union: Shape[] }
  | { intersection: Shape[] }
  | Reference
  /** The values in a constant array or object, as in `(typeof SIZES)[number]`. */
  | { valuesOf: Reference };

/** A dotted name. `id` is the place of its first part in `declared`, which a global has none of. */
export interface Reference {
  id?: number;
  path: string[];
}

/** A name in another module. Without `name`, its namespace. */
export interface Imported {
  from: string;
  name?: string;
  typeOnly?: boolean;
  /** Where its statement ends. */
  end: number;
}

/** All the declarations of one name in one scope. */
export interface Declared {
  isValue?: boolean;
  isClass?: boolean;
  isInterface?: boolean;
  /** For an alias, an enum, an interface or a type parameter. */
  shape?: Shape;
  /** For a constant array or object. */
  values?: Shape;
  /** For a namespace or an enum: its members' places in `declared`. */
  members?: Record<string, number>;
  imported?: Imported;
}

/** The text from `start` to `end` is to be `text`. */
export type Edit = [start: number, end: number, text: string];

/** Where a declaration's metadata goes, and its types by their keys. */
export interface Decorated {
  at: number;
  types: { type?: Shape; paramtypes?: Shape[]; returntype?: Shape };
}

export interface Outline {
  isEsModule: boolean;
  declared: Declared[];
  /** Each exported name's place in `declared`. */
  exports: Record<string, number>;
  /** The specifiers of `export *`. */
  stars: string[];
  /** Each export of an import, with the edit that removes it if that is only a type. */
  reexports: { id: number; removal: Edit }[];
  decorated: Decorated[];
  /** Edits that make ambient const enums real, since tsc would write their values in place. */
  constEnums: Edit[];
}
