/** A block's link in its normal form, if it is http or https. A saved report may hold anything there. */
export function webAddress(link: string | undefined): string | undefined {
  const url = link !== undefined && URL.canParse(link) ? new URL(link) : undefined;
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url.href : undefined;
}
