import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';

const axe = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** What axe-core finds against WCAG 2.1 AA, once the page's animations have ended. */
export async function violations(page) {
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(axe);
  return page.evaluate(async () => {
    for (const animation of document.getAnimations())
      if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    const { violations } = await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] });
    return violations.map(
      ({ id, nodes: [node] }) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`,
    );
  });
}

/** What Chromium's accessibility tree says of the element with the focus, or of the row that it points to. */
export async function announced(page) {
  const session = await page.puppeteer.createCDPSession();
  const { result } = await session.send('Runtime.evaluate', {
    expression: 'document.activeElement.ariaActiveDescendantElement ?? document.activeElement',
  });
  const { nodes } = await session.send('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  await session.detach();
  const [{ role, name, description, value, properties }] = nodes;
  const states = properties
    .filter(
      ({ name, value }) =>
        /^(selected|invalid|expanded|checked)$/.test(name) && String(value.value) === 'true',
    )
    .map(({ name }) => name);
  return [role.value, name.value.trim(), value?.value, ...states, description?.value]
    .filter(Boolean)
    .join(' | ');
}
