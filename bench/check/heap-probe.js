// Loaded into the language server's process by the benchmark, which asks how much memory it holds.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
