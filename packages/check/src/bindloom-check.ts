#!/usr/bin/env node
import { runCommand } from './command.js';

const { status, output, error } = runCommand(process.argv.slice(2));
if (output) console.log(output);
if (error) console.error(error);
process.exitCode = status;
