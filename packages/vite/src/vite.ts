import type { Plugin } from 'vite';
import { development } from './development.js';
import { link } from './link.js';
import { templateFiles } from './template-files.js';

/** The options of the Vite plugin. */
export interface BindloomOptions {
  /** Whether to check the markup against the view models' types. It needs TypeScript. The default is true. */
  readonly check?: boolean;
  /** Whether `vite dev` serves the development build and reloads views. The default is true. */
  readonly dev?: boolean;
  /** Whether `vite build` leaves out the parts that the app does not use. The default is true. */
  readonly link?: boolean;
  /** Targets, converters and parts to keep, for markup that comes only at run time. */
  readonly keep?: readonly string[];
}

/** The checker's plugin, or a warning if the app lacks the compiler that it needs. */
async function checker(): Promise<Plugin> {
  try {
    return (await import('@bindloom/check/vite')).default();
  } catch (error) {
    const { name, message } = error as Error;
    if (name !== 'NoCompiler') throw error;
    return {
      name: 'bindloom-check',
      configResolved: ({ logger }) =>
        logger.warn(`bindloom: the markup is not checked. ${message} Or pass \`check: false\`.`),
    };
  }
}

/** Checks an app's markup, serves the development build in `vite dev`, and links only the used parts in `vite build`. */
export default function bindloom({
  check = true,
  dev = true,
  link: links = true,
  keep = [],
}: BindloomOptions = {}): (Plugin | Promise<Plugin>)[] {
  return [
    templateFiles(),
    ...(dev ? [development()] : []),
    ...(check ? [checker()] : []),
    ...(links ? link(keep) : []),
  ];
}
