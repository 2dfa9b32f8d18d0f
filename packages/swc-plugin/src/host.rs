//! The Wasm entry, and the only unsafe code.
//!
//! `#[plugin_transform]` always decodes the syntax tree and encodes it again. Most files hold no query, so
//! this entry speaks the host's protocol itself and hands their bytes straight back.
use swc_core::common::errors::{DiagnosticBuilder, Emitter, Handler};
use swc_core::common::plugin::PLUGIN_TRANSFORM_AST_SCHEMA_VERSION;
use swc_core::common::plugin::diagnostics::PluginCorePkgDiagnostics;
use swc_core::common::plugin::serialized::{PluginError, PluginSerializedBytes, VersionedSerializable};
use swc_core::common::{Mark, sync::OnceCell};
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::TransformPluginProgramMetadata;
use swc_core::plugin::proxies::PluginSourceMapProxy;

use crate::encoded_depth::is_too_deep_to_decode;
use crate::transform::{read_options, refuse_depth, transform};
use crate::trigger::may_hold_query;

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    fn __set_transform_result(bytes: *const u8, length: usize);
    fn __set_transform_plugin_core_pkg_diagnostics(bytes: *const u8, length: usize);
    fn __emit_diagnostics(bytes: *const u8, length: usize);
}

/// Gives the status that the host expects: 0 for success.
fn send(receiver: unsafe extern "C" fn(*const u8, usize), bytes: Option<&[u8]>) -> u32 {
    let Some(bytes) = bytes else { return 1 };
    // SAFETY: each receiver copies the bytes before it returns.
    unsafe { receiver(bytes.as_ptr(), bytes.len()) };
    0
}

macro_rules! send_encoded {
    ($receiver:expr, $value:expr) => {{
        let encoded = PluginSerializedBytes::try_serialize(&VersionedSerializable::new($value)).ok();
        send($receiver, encoded.as_ref().map(PluginSerializedBytes::as_slice))
    }};
}

struct HostEmitter;

impl Emitter for HostEmitter {
    fn emit(&mut self, builder: &mut DiagnosticBuilder<'_>) {
        send_encoded!(__emit_diagnostics, *builder.diagnostic.clone());
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn __get_transform_plugin_core_pkg_diag() -> u32 {
    let core = swc_core::diagnostics::get_core_engine_diagnostics();
    let versions = PluginCorePkgDiagnostics {
        ast_schema_version: PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
        pkg_version: core.package_semver,
        git_sha: core.git_sha,
        cargo_features: core.cargo_features,
    };
    send_encoded!(__set_transform_plugin_core_pkg_diagnostics, versions)
}

/// # Safety
///
/// `tree` must point to `length` bytes that stay valid during the call, which the host guarantees.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn __transform_plugin_process_impl(
    tree: *const u8,
    length: usize,
    unresolved_mark: u32,
    _has_comments: i32,
) -> u32 {
    #[cfg(feature = "meter")]
    let _meter = crate::meter::Meter::start();
    // SAFETY: see above.
    let bytes = unsafe { std::slice::from_raw_parts(tree, length) };
    let handler = Handler::with_emitter(true, false, Box::new(HostEmitter));
    let metadata = TransformPluginProgramMetadata {
        comments: None,
        source_map: PluginSourceMapProxy { source_file: OnceCell::new() },
        unresolved_mark: Mark::from_u32(unresolved_mark),
    };
    let Some(options) = read_options(&metadata, &handler).filter(|options| may_hold_query(bytes, options)) else {
        return send(__set_transform_result, Some(bytes));
    };
    if is_too_deep_to_decode(bytes) {
        refuse_depth(&options, &metadata, &handler);
        return send(__set_transform_result, Some(bytes));
    }
    let Ok(decoded) = PluginSerializedBytes::from_bytes(bytes.to_vec()).deserialize::<Program>() else {
        let reason = "query-autokey/swc cannot read this SWC's syntax tree. It needs @swc/core 1.16, Next 16.4 or \
            Rspack 2.2, or later. Fix: Upgrade, or use query-autokey/jest in Jest, query-autokey/next in Next, \
            query-autokey/rspack in Rspack, and else query-autokey/babel.";
        send_encoded!(__set_transform_result, PluginError::Deserialize(reason.to_owned()));
        return 1;
    };
    let mut program = decoded.into_inner();
    if transform(&mut program, options, &metadata, &handler) {
        send_encoded!(__set_transform_result, program)
    } else {
        send(__set_transform_result, Some(bytes))
    }
}
