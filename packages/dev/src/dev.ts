// The development build: all of the library, and tools that start when it is imported.
export * from 'bindloom';
