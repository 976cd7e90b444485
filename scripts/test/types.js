// Each package is checked under its own tsconfig.json, which is what keeps the DOM out of those without it.
// One process does it all, so that a file is parsed once, and checked once: by the first project that reaches it.
import { join } from 'node:path';
import ts from 'typescript';
import { packagesWith, root } from '../lib/workspace.js';

const faults = [];
const parsed = new Map();
const checked = new Set();

function readConfig(folder) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault) => faults.push(fault) };
  return ts.getParsedCommandLineOfConfigFile(join(folder, 'tsconfig.json'), {}, host) ?? [];
}

function check({ fileNames, options, errors }) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram(fileNames, options, host);
  faults.push(...errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics());
  for (const file of program.getSourceFiles().filter((file) => !checked.has(file))) {
    checked.add(file);
    faults.push(...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file));
  }
}

/** The projects that may use the fewest platforms go first, so a file meets the narrowest that imports it. */
const platformCount = ({ options }) => options.lib.length + options.types.length;

const projects = [...packagesWith('tsconfig.json'), root].flatMap(readConfig);
for (const project of projects.sort((a, b) => platformCount(a) - platformCount(b))) check(project);

if (faults.length) {
  const format = process.stderr.isTTY ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  console.error(format(faults, ts.createCompilerHost({})));
  process.exitCode = 1;
}
