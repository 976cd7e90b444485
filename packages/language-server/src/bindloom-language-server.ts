#!/usr/bin/env node
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server.js';

if (process.argv.some((flag) => /^--(stdio|node-ipc|pipe|socket)\b/.test(flag))) serve(createConnection());
else {
  const isAsked = process.argv.includes('--help');
  console[isAsked ? 'log' : 'error'](
    'Usage: bindloom-language-server --stdio\n\nAn editor starts it, and speaks LSP to it.',
  );
  process.exitCode = isAsked ? 0 : 2;
}
