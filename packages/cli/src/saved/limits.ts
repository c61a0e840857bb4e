/** Levels of subtests in TAP, and of subtests or causes in a JSON report. */
export const MAX_DEPTH = 200;

/** Characters in one line of TAP, and in one YAML block. */
export const MAX_LINE = 16 * 1024 * 1024;

/** Lines in one YAML block. The time that YAML takes to read grows with the square of its keys. */
export const MAX_YAML_LINES = 20_000;

/** Items in the `{…}` and `[…]` of one YAML block, which can hold any number of keys on one line. */
export const MAX_YAML_ITEMS = 20_000;

/** Characters in a JSON report, which must fit in one string. */
export const MAX_JSON = 500 * 1024 * 1024;

/** Input that is not read any further. Its message is for the user. */
export class UnreadableInput extends Error {}
