export const panelStyles = `
*, ::before { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
ul { margin: 0; padding: 0; list-style: none; }
small { color: var(--muted); font-size: 12px; }
button { border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
svg { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.6;
  stroke-linecap: round; stroke-linejoin: round; }
[aria-selected="true"] { background: var(--tint); }

#launcher, #panel { position: absolute; right: 12px; bottom: 12px; pointer-events: auto; }

#launcher {
  display: grid; place-content: center; width: 32px; height: 32px; padding: 0; border-radius: 9px;
  background: #4f46e5; color: #fff; box-shadow: 0 2px 8px #0004;
  & svg { width: 20px; height: 20px; }
  &:hover { background: #4338ca; }
  & span { position: absolute; top: -6px; right: -6px; min-width: 17px; padding: 0 4px; border-radius: 9px;
    background: #dc2626; font-size: 11px; font-weight: 600; line-height: 17px; }
  & span:empty { display: none; }
}

#panel {
  display: flex; flex-direction: column; width: min(600px, 100% - 24px); height: min(460px, 60%); min-height: 240px;
  overflow: hidden; border: 1px solid var(--line); border-radius: 12px; background: var(--surface);
  box-shadow: 0 12px 36px light-dark(#1b1f2733, #0009), 0 2px 6px #0001;
  &.left { right: auto; left: 12px; }
  /* Out of the way of what is to be picked. */
  &.folded { height: auto; min-height: 0; }
  &.folded > :is(#inspector, #problems) { display: none; }
  & :is(ul, section) { overscroll-behavior: contain; }
}

:is(#panel, #problems) > header {
  display: flex; flex: none; align-items: center; gap: 4px; padding: 6px 6px 6px 13px; background: var(--page);
  & h2 { display: flex; align-items: center; gap: 6px; margin: 0; font-size: inherit; }
  & h2 svg { color: var(--accent); }
  & small { flex: 1; margin: 0 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  & button { display: flex; flex: none; align-items: center; gap: 5px; padding: 3px 8px; border-radius: var(--radius); }
  & button:hover { background: var(--tint); }
  & .icon { padding: 6px; color: var(--muted); }
}

@media (width < 480px) { #panel > header h2 span { position: absolute; opacity: 0; pointer-events: none; } }

#panel #pick {
  border: 1px solid var(--line); background: var(--surface); font-weight: 500;
  &:hover { border-color: var(--accent); }
  &[aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
}

#inspector { display: flex; flex: 1; flex-direction: column; min-height: 0; border-block: 1px solid var(--hairline); }

#problems {
  display: flex; flex-direction: column; max-height: 38%;
  & > header { justify-content: space-between; height: 28px; padding-block: 0; font-size: 12px; }
  & #clear { color: var(--accent); }
  & ul { overflow: auto; }
  & li button {
    --tone: var(--bad);
    display: block; width: 100%; padding: 5px 13px; border-top: 1px solid var(--hairline);
    box-shadow: inset 3px 0 var(--tone); text-align: left;
    &[data-severity="warning"] { --tone: var(--warning); }
    &:hover { background: color-mix(in srgb, var(--tone) 7%, var(--surface)); }
  }
  & b { margin-right: 4px; color: var(--tone); font-size: 11.5px; }
  & samp { font: 11.5px / 1.45 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
  & small { display: block; }
}`;
