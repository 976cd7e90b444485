import { UnsetValue } from '@bindloom/binding-core';
import {
  fire,
  type Reference,
  type Site,
  suggest,
  type Trigger,
  track,
  trigger,
} from '@bindloom/binding-core/internal';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { closest, folded, parentOf } from '../page/nodes.js';
import { originalOf } from '../page/template-aliases.js';

function unknown(site: Site, message: string): UnsetValue {
  site.fault({ code: 'unknown-element', message });
  return UnsetValue;
}

/** Whether a name is in conditional content of the binding's row or mount, and so is hidden, not misspelt. */
function isConditional(name: string, site: Site, prefix: string): boolean {
  const tree = (site.anchor as Element).getRootNode() as ParentNode;
  const hasName = (markup: string): boolean =>
    markup.includes(` id="${name}"`) || markup.includes(`${prefix}name="${name}"`);
  for (const template of tree.querySelectorAll('template')) {
    const isBranch = ['if', 'else'].some((test) => template.hasAttribute(prefix + test));
    if (isBranch && hasName(originalOf(template).innerHTML)) return true;
  }
  return false;
}

/** Finds `#name`: in the current row, then outwards, then by id in the page. */
export function locateName(name: string, site: Site, prefix: string): unknown {
  const anchor = site.anchor as Element;
  const named = findScope(site.scope, ({ names }) => names?.has(name))?.names?.get(name);
  if (named && (named.isConnected || !anchor.isConnected)) return named;
  const tree = anchor.getRootNode() as Partial<Document>;
  const byId = tree.getElementById?.(name) ?? anchor.ownerDocument.getElementById(name);
  // An id inside a copy of a template is that copy's own.
  if (byId && !findScope(scopeAround(byId), ({ host }) => host)) return byId;
  if (named || isConditional(name, site, prefix)) return named ?? UnsetValue;
  const known: string[] = [];
  findScope(site.scope, ({ names }) => void known.push(...(names?.keys() ?? [])));
  return unknown(
    site,
    `No element here is named \`${name}\`.${suggest(name, known) || ' Give it an id or a `bind:name`.'}`,
  );
}

/** For each element with a binding that looks for an ancestor. */
const moves = /* @__PURE__ */ new WeakMap<Element, Trigger>();

export function ancestorsChanged(element: Element): void {
  fire(moves.get(element));
}

/** Finds what a reference other than a name stands for. */
export function locateRelative({ to, name, level }: Reference, site: Site): unknown {
  const anchor = site.anchor as Element;
  if (to === 'Self') return anchor;
  if (to === 'TemplatedParent') {
    return (
      findScope(site.scope, ({ host }) => host)?.host ??
      unknown(site, 'TemplatedParent needs a template around it.')
    );
  }
  if (to === 'FindAncestor') {
    if (!moves.has(anchor)) moves.set(anchor, trigger());
    track(moves.get(anchor) as Trigger);
    let found: Element | undefined = anchor;
    try {
      for (let left = level ?? 1; found && left > 0; left--) found = closest(parentOf(found), name ?? '*');
    } catch {
      return unknown(site, `AncestorType takes a CSS selector, which \`${name}\` is not.`);
    }
    return (
      found ??
      unknown(
        site,
        `No ancestor matches \`${name ?? '*'}\`${level && level > 1 ? ` at level ${level}` : ''}.`,
      )
    );
  }
  // A relative source's level counts ancestors, not contexts.
  const row = findScope(
    site.scope.frameAt(to === 'PreviousData' ? 0 : (level ?? 0)),
    (scope) => scope.rowVariable,
  );
  if (row) return row.rowVariable?.(to as 'index');
  return unknown(
    site,
    `\`${to === 'PreviousData' ? to : `$${folded(to)}`}\` needs a row of \`bind:items\` around it.`,
  );
}
