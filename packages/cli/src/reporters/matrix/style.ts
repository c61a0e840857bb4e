/** The page's only styles. It follows the reader's choice of light or dark. */
export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --text: #1f2328; --faint: #59636e; --line: #d8dee4; --band: #f6f8fa;
  --pass: #17702f; --fail: #c21f2b; --skip: #59636e; --todo: #8a5a00; --link: #0b5cc4; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1318; --text: #e6edf3; --faint: #9aa4af; --line: #30363d; --band: #181d24;
    --pass: #4cc463; --fail: #ff7b72; --skip: #9aa4af; --todo: #e3b341; --link: #79b8ff; }
}
* { box-sizing: border-box; }
body { margin: 0; padding: 2rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0 0 .25rem; font-size: 1.5rem; }
h2 { margin: 0 0 .25rem; font-size: 1.05rem; overflow-wrap: anywhere; }
p { margin: 0 0 1rem; color: var(--faint); }
table { margin: 1.5rem 0 2rem; border-collapse: separate; border-spacing: 0; }
th, td { padding: .35em .7em; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { max-width: 32rem; overflow-wrap: break-word; }
table:has(> thead th:nth-child(8)) { font-size: 13px; }
td { min-width: 6.5em; max-width: 15rem; overflow-wrap: break-word; }
thead th { position: sticky; top: 0; z-index: 2; background: var(--page); border-bottom-width: 2px; vertical-align: bottom; }
tr > :first-child { min-width: min(20em, 40vw); position: sticky; left: 0; z-index: 1; background: var(--page); }
thead tr > :first-child { z-index: 3; }
tbody th[scope=row] { padding-left: 1.8em; font-weight: 400; }
tbody tr:not(.group):hover > * { background-image: linear-gradient(#8881, #8881); }
tr.group > * { background: var(--band); }
tr.nest > * { border-top: 2px solid var(--line); }
.group td, tfoot td { font-size: .9em; line-height: 1.6; }
tfoot > tr > * { border-bottom: 0; }
td span { display: block; white-space: nowrap; }
small { display: block; }
th small { display: inline; white-space: nowrap; }
a { color: var(--link); text-underline-offset: .2em; }
summary, label { cursor: pointer; }
.passes summary, label { color: var(--faint); }
body:not(:has(#unfold:checked)) :is(.group:has(details:not([open])) ~ tr, .passes:has(details:not([open])) ~ .passed) { display: none; }
small { color: var(--faint); font-size: .86em; font-weight: 400; }
.pass { color: var(--pass); } .fail { color: var(--fail); } .skip { color: var(--skip); } .todo { color: var(--todo); }
td.fail, td.todo { position: relative; background: color-mix(in srgb, currentColor 10%, transparent); }
button { padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: left; cursor: pointer; }
td button { font-weight: 600; text-decoration: underline dotted; text-underline-offset: .2em; }
td button::after { content: ""; position: absolute; inset: 0; }
[popover] { width: min(56rem, 92vw); max-height: 85vh; padding: 1.25rem 1.5rem; border: 1px solid var(--line);
  border-radius: .6rem; background: var(--page); color: var(--text); box-shadow: 0 1rem 3rem #0005; }
[popover]::backdrop { background: #0006; }
[popover] > button { float: right; margin-left: 1rem; color: var(--faint); }
pre { margin: 0 0 1rem; padding: .75rem 1rem; border-radius: .4rem; background: var(--band); overflow-x: auto;
  font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
.expected { color: var(--pass); } .actual { color: var(--fail); } .changed { color: var(--todo); }
.header { color: var(--faint); }
`;
