/** For `inspectionView`. The colours come from around it. Sizes are in pixels, since `rem` is the page's to set. */
export const inspectionStyles = `
#inspector {
  container-type: inline-size;

  & .hint {
    margin: 0;
    padding: 8px 13px;
    color: var(--muted);
  }

  & .badge {
    --tone: var(--muted);
    padding: 0 6.5px;
    border-radius: 16px;
    background: color-mix(in srgb, var(--tone) 8%, var(--surface));
    color: var(--tone);
    font-size: 11px;
    font-weight: 600;

    &:is([data-tone="fallback"], [data-tone="pending"], [data-tone="stale"]) {
      --tone: var(--warning);
    }

    &:is([data-tone="unresolved"], [data-tone="invalid"]) {
      --tone: var(--bad);
    }
  }
}

#inspection {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 160px minmax(0, 1fr);
  min-height: 0;

  & > div {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--hairline);
  }

  @container (width < 432px) {
    grid-template: minmax(48px, 104px) minmax(80px, 1fr) / minmax(0, 1fr);

    & > div {
      border-right: 0;
      border-bottom: 1px solid var(--hairline);
    }
  }
}

#outline {
  flex: 1;
  margin: 0;
  padding: 0;
  overflow: auto;
  outline-offset: -2px;

  & li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding: 4px 8px 4px 13px;
    outline-offset: -2px;
    cursor: pointer;

    &[aria-selected="true"] {
      box-shadow: inset 3px 0 var(--accent);
    }
  }

  & :is(code, small) {
    overflow: hidden;
    line-height: 1.35;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  & code {
    flex: auto;
    font: 12px var(--mono);
  }

  & small {
    width: 100%;
    font-size: 11px;
  }
}

#details {
  overflow: auto;
  outline-offset: -2px;

  & article {
    --arrow: "↓";
    margin: 0;
    padding: 9px 13px 7px;
    border: solid var(--hairline);
    border-width: 0 0 1px;
    border-radius: 0;

    &:last-of-type {
      border: 0;
    }

    &[data-mode="TwoWay"] {
      --arrow: "↕";
    }

    &[data-mode="OneWayToSource"] {
      --arrow: "↑";
    }

    & > header {
      display: flow-root;
      margin-bottom: 2.5px;

      & > div {
        display: flex;
        float: right;
        align-items: center;
        gap: 6.5px;
        height: 16px;
        margin-left: 6.5px;
      }
    }
  }

  & h3 {
    margin: 0;
    color: var(--muted);
    font: 11.5px / 1.45 var(--mono);

    & b {
      color: var(--accent);
    }
  }

  & ol {
    display: grid;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  & .children {
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin-left: 7.5px;
    padding: 0 0 3px 9.5px;
    border-left: 2px solid var(--line);

    & > li {
      padding: 1.5px 6.5px;
      border-radius: var(--radius);
      background: var(--page);
    }
  }

  & .reason {
    margin: 5px 0;
    padding: 5px 9.5px;
    border-left: 3px solid var(--tone);
    border-radius: 0 var(--radius) var(--radius) 0;
    background: color-mix(in srgb, var(--tone) 8%, var(--surface));
    font-size: 12.5px;
    overflow-wrap: anywhere;
  }

  & :is(.reason, [data-kind="stop"], [data-kind="fallback"]) {
    --tone: var(--warning);
  }

  & :is(.invalid, [data-status="unresolved"].reason, [data-status="unresolved"] > [data-kind="stop"]) {
    --tone: var(--bad);
  }
}

/* A line of stations, each with its name and the value there. */
.stations {
  grid-template-columns: 17px fit-content(45%) minmax(0, 1fr);
  column-gap: 9px;
}

.stations > li {
  --tone: var(--muted);
  position: relative;
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: start;
  padding-block: 2.5px;
  font: 12px / 17px var(--mono);

  &::before {
    z-index: 1;
    border-radius: 50%;
    background: color-mix(in srgb, var(--tone) 14%, var(--surface));
    box-shadow: inset 0 0 0 1px var(--tone);
    color: var(--tone);
    font-size: 11px;
    text-align: center;
    content: var(--arrow) / "";
  }

  &:not(:last-of-type)::after {
    position: absolute;
    top: 11px;
    left: 7.5px;
    height: 100%;
    border-left: 2px solid var(--line);
    content: "";
  }

  &[data-kind="converter"] {
    --tone: var(--accent);
  }

  &[data-kind="source"] code {
    color: var(--muted);
    -webkit-line-clamp: 1;
  }

  &[data-kind="stop"]::before {
    background: var(--tone);
    color: var(--surface);
    content: "✕" / "Stopped at";
  }

  &[data-kind="target"]::before {
    content: "○" / "Target";
  }

  [data-status="active"] > &[data-kind="target"] {
    --tone: var(--good);

    &::before {
      background: var(--tone);
      color: var(--surface);
      content: "✓" / "Target";
    }
  }

  & b {
    min-width: 104px;
    color: var(--tone);
    overflow-wrap: anywhere;
  }

  & code {
    display: -webkit-box;
    justify-self: start;
    overflow: hidden;
    border-radius: 2px;
    font: inherit;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;

    @media (prefers-reduced-motion: no-preference) {
      animation: changed 0.7s ease-out;
    }
  }
}

@keyframes changed {
  from {
    background: light-dark(#fde68a, #5c4a12);
  }
}
`;
