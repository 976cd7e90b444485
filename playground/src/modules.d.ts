/// <reference types="vite/client" />

// Both are made in vite.config.js.
declare module 'virtual:library-text' {
  const text: string;
  export default text;
}

declare module 'virtual:frame-text' {
  const text: string;
  export default text;
}
