//! A plugin that does nothing, written the usual way: the benchmark's baseline.
use swc_core::ecma::ast::Program;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};

#[plugin_transform]
pub fn idle(program: Program, _metadata: TransformPluginProgramMetadata) -> Program {
    program
}
