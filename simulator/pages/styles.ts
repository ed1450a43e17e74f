export const STYLES = `
:root { color-scheme: light dark; --page: light-dark(#f7f7f8, #0c0c0e); --card: light-dark(#fff, #17171a);
  --text: light-dark(#18181b, #f4f4f5); --muted: light-dark(#62626b, #a1a1aa); --line: light-dark(#e4e4e7, #2c2c31);
  --accent: light-dark(#4f46e5, #a5b4fc); }
* { box-sizing: border-box; margin: 0; }
body { background: var(--page); color: var(--text); font: 15px/1.5 ui-sans-serif, system-ui, sans-serif; overflow-wrap: anywhere; }
header { padding: 8px 16px; text-align: center; font-size: 13px; background: light-dark(#fef3c7, #33260a); color: light-dark(#713f12, #fde68a); }
main, section, form { display: grid; gap: 16px; grid-template-columns: minmax(0, 1fr); }
main { max-width: 512px; margin: 0 auto; padding: 32px 16px 64px; }
section { padding: 24px; background: var(--card); border: 1px solid var(--line); border-radius: 12px; }
h1 { font-size: 22px; line-height: 1.25; letter-spacing: -0.02em; font-weight: 600; }
h2, label { font-size: 14px; font-weight: 600; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
code { font: 13px/1.7 ui-monospace, monospace; }
small, .muted { color: var(--muted); font-size: 13px; }
small { display: block; }
.back { font-size: 14px; justify-self: start; }
.amount { font-size: clamp(26px, 7.5vw, 34px); line-height: 1.2; letter-spacing: -0.03em; font-weight: 600; }
ul { display: grid; gap: 10px; padding: 0; list-style: none; }
li { display: flex; justify-content: space-between; align-items: baseline; gap: 2px 16px; }
li > :last-child { flex-shrink: 0; font-variant-numeric: tabular-nums; }
@media (max-width: 520px) { .wrap li { flex-direction: column; gap: 0; } }
.total { padding-top: 10px; border-top: 1px solid var(--line); font-weight: 600; }
input, button { width: 100%; min-height: 44px; padding: 0 14px; border: 1px solid light-dark(#c9c9d0, #45454d); border-radius: 8px;
  font: inherit; color: inherit; background: none; }
input { margin-top: 6px; font: 16px ui-monospace, monospace; }
button { font-weight: 600; cursor: pointer; }
button:hover { filter: brightness(1.12); }
.primary { background: #4f46e5; border-color: #4f46e5; color: #fff; }
[role=alert] { padding: 10px 14px; border-radius: 8px; background: light-dark(#fef2f2, #3b1414); color: light-dark(#991b1b, #fecaca); }
`;
