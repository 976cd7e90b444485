import { currentBinding, fire, type Trigger, track, trigger } from '@bindloom/binding-core/internal';
import type { Readable } from '../kernel/declaration.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { ElementPaths, PageEnvironment } from '../kernel/environment.js';
import { camelCase } from '../page/nodes.js';
import { memberOf } from './element-members.js';
import { locateName, locateRelative } from './locate.js';

/** The part that lets a path start at an element or at `$index` and the like, and follow an element's members. */
export function elements(environment: PageEnvironment): ElementPaths {
  const nameChanges = new Map<string, Trigger>();
  return {
    nameChanged: (name) => fire(nameChanges.get(name)),
    locate(reference, site) {
      if (reference.to !== 'name') return locateRelative(reference, site);
      const name = reference.name as string;
      if (!nameChanges.has(name)) nameChanges.set(name, trigger());
      track(nameChanges.get(name) as Trigger);
      return locateName(name, site, environment.prefix);
    },
    member(element, key) {
      const { targets } = environment;
      // WPF's name for an element's context, so that its bindings can be pasted.
      const name = camelCase(key === 'DataContext' ? 'context' : key);
      const definition: Readable | undefined = Object.hasOwn(targets, name) ? targets[name] : undefined;
      const reader = currentBinding();
      if (definition?.readBy && reader instanceof ElementBinding) definition.readBy(element, reader);
      return memberOf(element, name, definition);
    },
  };
}
