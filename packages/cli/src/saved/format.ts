export const FORMAT = 'rolecall';

/** Raised only for a change that an older reader would misread. Every earlier version must stay readable. */
export const FORMAT_VERSION = 1;

/** The comment that says a TAP stream has files at its top, where that of plain `node` has runs. */
export const TAP_OF_FILES = 'file > run > block';
