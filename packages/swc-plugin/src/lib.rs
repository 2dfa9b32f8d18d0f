//! The SWC plugin: the twin of `packages/core` and `packages/babel-plugin`, module for module and function for function.
//! Comments on why a rule is as it is stand in the TypeScript; only what is SWC's own is explained here.
#![deny(unsafe_code)]

mod diagnostics;
mod emit;
mod encoded_depth;
mod find;
#[allow(unsafe_code)]
mod host;
mod lower;
#[cfg(feature = "meter")]
mod meter;
mod module_paths;
mod options;
mod outline;
mod plan;
mod reactive;
mod read;
mod report;
mod rules;
mod source_file;
mod spelling;
mod term;
mod transform;
mod trigger;
