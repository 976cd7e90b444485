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

/** The checker's plugin, which is loaded only if the compiler that it needs is there. */
async function checker(): Promise<Plugin> {
  const compiler = await import('typescript').then(
    (module) => module.default,
    () => undefined,
  );
  if (compiler && 'createProgram' in compiler && Number.parseInt(compiler.version, 10) >= 6)
    return (await import('@bindloom/check/vite')).default();
  const problem = compiler
    ? `TypeScript ${compiler.version} has not the compiler API that it needs`
    : 'TypeScript is not installed';
  return {
    name: 'bindloom-check',
    configResolved: ({ logger }) =>
      logger.warn(
        `bindloom: the markup is not checked, because ${problem}. Run \`npm install -D typescript@6\`, or pass \`check: false\`.`,
      ),
  };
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
    ...(links ? [link(keep)] : []),
  ];
}
