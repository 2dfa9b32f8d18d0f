use super::likely_names::is_credential;
use super::unstable::is_unstable;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::Node;
use crate::outline::reach::{is_set_later, is_shadowed, reader_block_of};
use crate::term::{Capture, CaptureUse};

pub fn find_hazards<'a>(captures: impl IntoIterator<Item = &'a Capture>, anchor: Node) -> Vec<Diagnostic> {
    let hazard_of = |capture: &Capture| {
        let root = capture.path.root;
        if is_set_later(root, anchor) {
            return Some(diagnose("declared-later", root, &[root.text()]));
        }
        if is_shadowed(root, anchor) && reader_block_of(root, anchor).is_none() {
            return Some(diagnose(
                "too-complex",
                root,
                &[&format!("`{}` is hidden by another variable of that name where the key is built", root.text())],
            ));
        }
        if matches!(capture.usage, CaptureUse::Value | CaptureUse::Receiver) && is_unstable(capture, anchor) {
            return Some(diagnose("unstable-value", root, &[root.text()]));
        }
        (capture.usage == CaptureUse::Value && is_credential(capture.path.last_name_of()))
            .then(|| diagnose("secret-in-key", root, &[&capture.path.show_path()]))
    };
    captures.into_iter().filter_map(hazard_of).collect()
}
