// Makes a RegExp from a pattern that may use Perl's syntax. JavaScript reads most of what it lacks as
// plain letters, so whatever cannot be translated is refused.

const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };

/** An escape, a POSIX class, the opening of a class with its literal `]`, or one character. */
const TOKEN = /\\x\{|\\[^]|\[:\^?[a-z]{1,8}:\]|\[\^?\]?|[^]/gu;

function checkToken(token: string, flags: string): void {
  if (/^\\[pP]$/.test(token) && !flags.includes('u'))
    throw new Error(`${token} needs the flag u. Write regexp=u.`);
  if (/^\\(?:x\{|[^\P{L}bBcdDfknpPrsStuvwWx])$|^\[:/u.test(token)) {
    throw new Error(`JavaScript has no ${token} in a pattern. Write it another way.`);
  }
}

function translate(source: string, flags: string): string {
  let state: 'pattern' | 'class' | 'comment' = 'pattern';
  const extended = flags.includes('x');
  const parts: string[] = [];
  for (const [token] of source.matchAll(TOKEN)) {
    if (state === 'comment') {
      if (token.endsWith('\n')) state = 'pattern';
    } else if (state === 'class') {
      checkToken(token, flags);
      if (token.endsWith(']') && token[0] !== '\\') state = 'pattern';
      parts.push(token);
    } else if (Object.hasOwn(ANCHORS, token)) {
      parts.push(ANCHORS[token] ?? '');
    } else if (extended && /^[ \t-\r#]$/.test(token)) {
      if (token === '#') state = 'comment';
    } else if (token === '$' && !flags.includes('m')) {
      // Perl's $ also matches before a last newline, which nearly every section has.
      parts.push('(?=\\n?$)');
    } else {
      checkToken(token, flags);
      if (token[0] === '[') state = 'class';
      parts.push(state === 'class' ? token.replace(']', '\\]') : token.replace(/^\\([ #])$/, '$1'));
    }
  }
  return parts.join('');
}

export function toPattern(source: string, flags: string): RegExp {
  if (/[^imsux]/.test(flags))
    throw new Error(`"${flags}" is not a set of flags. Choose from i, m, s, u and x.`);
  const [leading = '', inline = ''] = /^\(\?([imsx]+)\)/.exec(source) ?? [];
  const all = [...new Set(flags + inline)].join('');
  return new RegExp(translate(source.slice(leading.length), all), all.replace('x', ''));
}
