// `query-autokey/swc` is a Wasm plugin. Name it in an SWC config; there is nothing to import.
export {}
