use std::io::{Write, stderr};

use swc_core::common::errors::Handler;
use swc_core::common::{DUMMY_SP, SourceMapper, Spanned};
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::{
    TransformPluginMetadataContextKind as Context, TransformPluginProgramMetadata as Metadata,
};

use crate::diagnostics::{Diagnostic, Level, describe};
use crate::emit::edits::apply_edits;
use crate::lower::local_enums::read_local_enums;
use crate::lower::program::lower_program;
use crate::module_paths::relative_path;
use crate::options::{Options, resolve_options};
use crate::outline::resolve::outline_of;
use crate::plan::program::plan_program;
use crate::reactive::component::with_framework;
use crate::read::warnings::too_complex::too_complex;
use crate::report::SourceText;
use crate::source_file::SourceFile;

/// Reports a wrong option to the host, and then gives nothing.
pub fn read_options(metadata: &Metadata, handler: &Handler) -> Option<Options> {
    resolve_options(metadata.get_transform_plugin_config().as_deref())
        .inspect_err(|diagnostic| handler.struct_span_err(DUMMY_SP, &describe(diagnostic)).emit())
        .ok()
}

fn path_of_file(options: &Options, metadata: &Metadata) -> String {
    let context = |kind| metadata.get_context(&kind).unwrap_or_default();
    relative_path(&context(Context::Filename), &options.root, &context(Context::Cwd))
}

pub fn refuse_depth(options: &Options, metadata: &Metadata, handler: &Handler) {
    publish(&[too_complex(None)], &path_of_file(options, metadata), &SourceText::default(), handler);
}

/// Find, read, plan and emit. Says whether it changed the program.
pub fn transform(program: &mut Program, options: Options, metadata: &Metadata, handler: &Handler) -> bool {
    let is_development = metadata.get_context(&Context::Env).is_some_and(|env| env == "development");
    if !program.span().is_dummy()
        && let Ok(text) = metadata.source_map.span_to_snippet(program.span())
    {
        read_local_enums(&text, program.span_lo());
    }
    let file = with_framework(SourceFile {
        path: path_of_file(&options, metadata),
        outline: outline_of(lower_program(program, &options)),
        options,
        is_development,
        framework: None,
    });
    let plan = plan_program(&file);
    if !plan.diagnostics.is_empty() {
        let has_source = !program.span().is_dummy();
        let source = has_source.then(|| metadata.source_map.lookup_char_pos(program.span_lo()).file);
        let text =
            source.as_ref().map_or_else(SourceText::default, |source| SourceText::new(&source.src, source.start_pos));
        publish(&plan.diagnostics, &file.path, &text, handler);
    }
    let is_sound = plan.diagnostics.iter().all(|diagnostic| diagnostic.level == Level::Warning);
    is_sound && apply_edits(plan, program, metadata.unresolved_mark)
}

fn publish(diagnostics: &[Diagnostic], path: &str, text: &SourceText, handler: &Handler) {
    let mut warnings = String::new();
    for diagnostic in diagnostics {
        let span = diagnostic.node.map_or(DUMMY_SP, |node| node.source().span);
        let heading = text.heading(diagnostic, path);
        if diagnostic.level == Level::Error {
            handler.struct_span_err(span, &heading).emit();
        } else {
            // Rspack and Turbopack show the host's warnings and hide standard error; @swc/core does the opposite.
            handler.struct_span_warn(span, &heading).emit();
            warnings += &(text.report(diagnostic, path) + "\n");
        }
    }
    // All at once, because @swc/core hangs when a plugin writes more than about 60 times for one file.
    // A full pipe refuses the write, on which `eprint!` would trap. A warning must not fail the build.
    drop(stderr().write_all(warnings.as_bytes()));
}
