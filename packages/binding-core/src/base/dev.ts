/** Guards each call of a development hook. It is false in the minified and the linked builds, which drop those calls. */
export const DEV: boolean = true;
