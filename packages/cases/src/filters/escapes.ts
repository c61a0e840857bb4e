const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** What a backslash and one character mean in a Perl string. */
function inPerl(character: string): string {
  if (/[0-7]/.test(character)) return String.fromCharCode(Number(character));
  if (/[cEFlLNoQuU]/.test(character)) return '';
  return character === 'x' ? '\0' : (CONTROLS[character] ?? character);
}

export const unescapeText = (text: string): string =>
  text.replace(/\\([^\n])/g, (_, character: string) => inPerl(character));

/** An argument cannot hold a blank, so `\s` stands for a space. */
export const unescapeArgument = (argument = ''): string =>
  argument.replace(/\\([a-z])/g, (_, letter: string) => (letter === 's' ? ' ' : inPerl(letter)));

/** For users' filters, which may take a pattern: `\d` and the like are left alone. */
export const unescapeBlanks = (argument: string): string =>
  argument.replace(/\\([nrst])/g, (_, letter: string) => CONTROLS[letter] ?? ' ');
