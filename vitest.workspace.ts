export default [{ extends: true, test: { name: 'unit', environment: 'happy-dom', include: ['packages/*/test/**/*.test.ts'] } }];
