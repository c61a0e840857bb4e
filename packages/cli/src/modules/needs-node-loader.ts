/** The file does something that only Node's own loader can do. The message says what, as "it …". */
export class NeedsNodeLoader extends Error {}
