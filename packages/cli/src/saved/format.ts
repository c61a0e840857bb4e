export const FORMAT = 'rolecall';

/** Raised only for a change that an older reader would misread. Every earlier version must stay readable. */
export const FORMAT_VERSION = 1;
