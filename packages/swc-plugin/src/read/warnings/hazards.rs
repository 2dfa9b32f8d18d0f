use super::credentials::holds_credential;
use super::server_or_browser::find_side_dependence;
use super::unstable::{Clock, clock_of};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::Node;
use crate::outline::reach::{is_set_later, is_shadowed, reader_block_of};
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse};

pub fn find_hazards<'a>(
    captures: impl IntoIterator<Item = &'a Capture>,
    anchor: Node,
    SourceFile { options, .. }: &SourceFile,
) -> Vec<Diagnostic> {
    let hazards_of = |capture: &Capture| {
        let root = capture.path.root;
        if is_set_later(root, anchor) {
            return vec![diagnose("declared-later", root, &[root.text()])];
        }
        if is_shadowed(root, anchor) && reader_block_of(root, anchor).is_none() {
            let reason = format!("`{}` is hidden by another variable of that name where the key is built", root.text());
            return vec![diagnose("too-complex", root, &[&reason])];
        }
        let split = Some(capture).filter(|_| capture.usage != CaptureUse::Service).and_then(find_side_dependence);
        if !matches!(capture.usage, CaptureUse::Value | CaptureUse::Receiver) {
            return Vec::from_iter(split);
        }
        if clock_of(capture, anchor) == Some(Clock::Moving) {
            return vec![diagnose("unstable-value", root, &[root.text()])];
        }
        let is_exposed = |value: &&Capture| {
            value.usage == CaptureUse::Value && !(options.runtime && value.is_secret) && holds_credential(&value.path)
        };
        let inputs = capture.inputs.iter().filter(|_| capture.recipe.is_none() && options.runtime);
        let exposed = std::iter::once(capture)
            .chain(inputs)
            .filter(is_exposed)
            .map(|Capture { path, .. }| diagnose("secret-in-key", path.root, &[&path.show_path()]));
        split.into_iter().chain(exposed).collect()
    };
    captures.into_iter().flat_map(hazards_of).collect()
}
