use super::framework::Framework;
use super::pins::region_of;
use super::state::{is_legacy_state, is_live, is_made_by, is_read_before, maker_of, reads_box, variable_made_from};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::sites::Site;
use crate::outline::node::{BindingKind, Kind, Node};
use crate::outline::paths::{Path, called_name, path_of};
use crate::outline::reach::runners_of;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse};

pub fn find_untracked(
    Capture { path, usage, .. }: &Capture,
    site: &Site,
    framework: &Framework,
    file: &SourceFile,
) -> Option<Diagnostic> {
    let (root, anchor) = (path.root, site.anchor);
    let untracked = |cause: &str, fix: &str| Some(diagnose("untracked-input", root, &[&path.show_path(), cause, fix]));
    let live = is_live(path, framework, file);
    if framework.is_eager && is_declared_after_query(root, anchor) {
        return Some(diagnose("declared-later", root, &[root.text()]));
    }
    if is_read_before(root, anchor) && variable_made_from(root).is_some() {
        return None;
    }
    if live && is_read_once(root, site, framework) {
        return untracked("is read once, here", framework.track);
    }
    if site.target.is_client_method {
        return None;
    }
    if live && !framework.key_follows && is_built_once(root, anchor) {
        return untracked("can change, but these options are built once", framework.track);
    }
    let is_plain = !live && *usage != CaptureUse::Service && !framework.follows_plain_state;
    if is_plain && (is_plain_variable(path, anchor, framework, file) || is_plain_field(path, framework)) {
        let cause = format!("can change without {} knowing", framework.name);
        return untracked(&cause, &format!("Keep it in {}", framework.keep));
    }
    None
}

fn is_query_call(node: Node) -> bool {
    let name = called_name(node);
    let name = name.strip_suffix("Controller").unwrap_or(name);
    name.ends_with("Query") || name.ends_with("Queries")
}

fn is_declared_after_query(reference: Node, anchor: Node) -> bool {
    let call = anchor.owner_of().parent_of();
    reference.binding().is_some_and(|binding| {
        binding.kind == BindingKind::Variable
            && is_query_call(call)
            && binding.identifier.owner_of() == call.owner_of()
            && binding.declaration.last() > call.order()
    })
}

fn is_read_once(reference: Node, site: &Site, Framework { key_follows, .. }: &Framework) -> bool {
    let owner = reference.owner_of();
    if !owner.contains(site.anchor) || region_of(site).is_some_and(|region| region.contains(reference)) {
        return false;
    }
    let is_in_options_function = site.anchor.parent_of().is(Kind::Return);
    owner != site.anchor.owner_of() || (*key_follows && !is_in_options_function && !site.target.is_client_method)
}

fn is_built_once(reference: Node, anchor: Node) -> bool {
    if anchor.lineage().any(|node| (node.is(Kind::Label) && node.text() == "$") || is_made_by(&["$derived"], node)) {
        return false;
    }
    let binding = reference.binding();
    let outermost = runners_of(anchor).pop().unwrap_or(anchor);
    if called_name(outermost.parent_of()) == "derived" {
        return binding.is_none_or(|binding| !outermost.contains(binding.identifier));
    }
    let holder = if called_name(anchor.parent_of()).ends_with("Options") { anchor.parent_of() } else { anchor };
    if is_query_call(holder.parent_of()) {
        return true;
    }
    if binding.is_some_and(|binding| binding.kind == BindingKind::This) {
        return outermost.is(Kind::Field) || outermost.parent_of().text() == "constructor";
    }
    let is_returned = anchor.lineage().any(|node| node.is(Kind::Return) && node.owner_of() == outermost);
    let home = binding.filter(|binding| binding.is_local).map(|binding| binding.identifier.owner_of());
    !is_returned && (home == Some(outermost) || outermost.is(Kind::Program))
}

fn is_plain_variable(path: &Path, anchor: Node, Framework { state, .. }: &Framework, file: &SourceFile) -> bool {
    let Some(binding) = path.binding() else { return false };
    if is_legacy_state(path.root, file) || is_made_by(state, maker_of(path)) {
        return false;
    }
    let runners = [vec![binding.identifier.owner_of()], runners_of(anchor)].concat();
    binding.assignments.borrow().iter().any(|write| !runners_of(*write).iter().any(|owner| runners.contains(owner)))
}

fn is_plain_field(path: &Path, framework: &Framework) -> bool {
    let (Some(binding), Some(&name)) = (path.binding(), path.steps.first()) else { return false };
    if !framework.brands_accessors || binding.kind != BindingKind::This || reads_box(&path.steps, framework) {
        return false;
    }
    let owner = binding.scope;
    let is_getter = owner.children().iter().any(|member| member.text() == "get" && member.key_name() == Some(name));
    if is_getter || maker_of(path).is_some_and(|maker| maker.is(Kind::Call)) {
        return false;
    }
    let is_assigned = binding.references.borrow().iter().any(|reference| {
        let write = reference.parent_of().parent_of();
        let is_write = matches!(write.kind(), Kind::Assign | Kind::Update) && write.child(0) == reference.parent_of();
        is_write
            && path_of(write.child(0)).is_some_and(|target| target.steps.first() == Some(&name))
            && write.owner_of().parent_of().text() != "constructor"
    });
    let is_input = |node: Node| match node.kind() {
        Kind::Decorator => called_name(node.child(0)) == "Input" && maker_of(path).is_none(),
        Kind::Property => node.key_name() == Some("inputs") && node.child(1).find_property(name).is_some(),
        _ => false,
    };
    is_assigned || owner.has_descendant(is_input)
}
