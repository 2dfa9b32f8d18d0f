//! The SWC plugin: the twin of `packages/babel-plugin`, module for module and function for function.
//! Comments on why a rule is as it is stand in the TypeScript; only what is SWC's own is explained here.
#![deny(unsafe_code)]

mod diagnostics;
mod emit;
mod encoded_depth;
mod file;
mod files;
mod find;
#[allow(unsafe_code)]
mod host;
#[cfg(feature = "meter")]
mod meter;
mod options;
mod plan;
mod read;
mod report;
mod rules;
mod steps;
mod syntax;
mod term;
mod trigger;
