/**
 * A filter of your own. It gets the value so far (text, unless an earlier filter made a list or data) and
 * what follows `=` after its name. An array that it returns is a list to the filters after it.
 *
 * @example
 * const upper: SpecFilter = (text) => text.toUpperCase();
 * const count: SpecFilter = (lines: string[]) => lines.length;
 */
export type SpecFilter =
  | ((text: string, argument: string | undefined) => unknown)
  // It has no call signature, so a bare parameter is still typed as text, and an annotated one may be anything.
  | CallableFunction;

/** Names as on a section's line, such as `'lines chomp'`, a function, or a list of both. */
export type Filters = string | SpecFilter | readonly (string | SpecFilter)[];

/** The part of Standard Schema that gives a section its type. zod's schemas fit. */
export interface SectionSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** Names of sections that are text, or a schema for each name. */
export type Requirements = readonly string[] | { readonly [section: string]: SectionSchema };

/** A section's line can name any filter, so only a required section has a known type. */
export type Sections<Requires> = Requires extends readonly (infer Name extends string)[]
  ? { readonly [Key in Name]: string }
  : {
      readonly [Key in keyof Requires]: Requires[Key] extends SectionSchema<infer Output> ? Output : unknown;
    };

/**
 * Options of `parseSpec` and `readSpec`.
 *
 * @example
 * readSpec(url, { filters: 'chomp', sectionFilters: { input: slugify }, requires: ['input', 'expected'] });
 */
export interface SpecOptions<Requires extends Requirements = Requirements> {
  /** Filters for every section, after `norm` and `trim`. */
  filters?: Filters | undefined;
  /** Filters by section name, after `filters` and before those on the section's line. */
  sectionFilters?: { readonly [section: string]: Filters } | undefined;
  /** Filters of your own, under the names that the spec calls them by. They win over stock filters. */
  customFilters?: { readonly [name: string]: SpecFilter } | undefined;
  /** Types sections, and checks each when it is read: names for text, or a schema for each name. */
  requires?: Requires | undefined;
  /** Lets the `eval` filter run the spec's JavaScript. */
  allowEval?: boolean | undefined;
  /** Opens a block. `===` by default. */
  blockDelimiter?: string | undefined;
  /** Opens a section. `---` by default. */
  sectionDelimiter?: string | undefined;
}

/**
 * One `===` block of a spec, and a row for `.each`.
 *
 * @example
 * Suite.each(blocks, '', (self, t, { sections }) => t.equal(slugify(sections.input), sections.expected));
 */
export interface SpecBlock<Known = object> {
  /** The rest of the block's line. It may be empty. */
  readonly name: string;
  /** The text before the first section, or else the name. */
  readonly description: string;
  /** The number of the block's line, from 1. */
  readonly line: number;
  /** Each section's value, filtered on first read. A block that will not run has `SKIP` among them. */
  readonly sections: Known & { readonly [section: string]: unknown };
  /** Each section's text as written. */
  readonly raw: { readonly [section: string]: string | undefined };
}
