use super::accessors::is_unknown_read;
use super::framework::Framework;
use super::pins::{Pin, find_pins, region_of};
use super::state::{is_live, is_props, is_read_before};
use super::untracked::find_untracked;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::runtime_calls::runtime_call_name;
use crate::find::sites::Site;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, is_accessor_step, path_of};
use crate::read::function_facts::{FunctionFacts, read_function};
use crate::read::kinds::is_unkeyed;
use crate::read::warnings::likely_names::is_credential;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse};

#[derive(Clone)]
pub struct Tracking {
    pub framework: &'static Framework,
    pub region: Option<Node>,
    pub pins: Vec<Pin>,
    pub code: Vec<Node>,
}

pub fn find_unsupported(&Site { target, label, anchor, key, .. }: &Site, file: &SourceFile) -> Option<Diagnostic> {
    let adapter = target.adapter?;
    let unsupported = |place: &str, fix: &str| Some(diagnose("unsupported-adapter", label, &[adapter, place, fix]));
    match file.framework {
        _ if !file.options.runtime => unsupported("without the runtime", "Remove `runtime: false`"),
        _ if key == Some(anchor) => unsupported("as an argument of its own", "Pass one object with a queryFn"),
        Some(framework) if framework.name == adapter => None,
        _ => unsupported("in a file of another framework", "Move it to a file of its own"),
    }
}

pub fn read_tracking(
    site: &Site,
    query_fn: Node,
    all: &[&Capture],
    problems: &mut Vec<Diagnostic>,
    file: &SourceFile,
) -> Option<Tracking> {
    let framework = file.framework.filter(|_| file.options.runtime)?;
    let is_guarded = |capture: &&Capture| {
        !framework.guarded_field.is_empty() && capture.path.steps.contains(&framework.guarded_field)
    };
    let is_positional = site.key == Some(site.anchor);
    if site.target.adapter.is_none() && (is_positional || !all.iter().any(is_guarded)) {
        return None;
    }

    let captures: &[&Capture] = &all.iter().copied().filter(|capture| capture.reader.is_empty()).collect::<Vec<_>>();
    let facts = read_function(query_fn, site.anchor, site.label, file);
    let region = region_of(site);
    let followed = facts.followed.iter().flat_map(|entry| entry.sources.iter().copied());
    let code: Vec<Node> = std::iter::once(facts.function).chain(followed).collect();
    if site.target.adapter.is_some() {
        problems.extend(captures.iter().filter_map(|capture| {
            find_untracked(capture, site, framework, file).or_else(|| find_secret(capture, framework))
        }));
        problems.extend(find_own_writes(&facts, framework, file));
        code.iter().for_each(|node| find_unknown_reads(*node, site, problems, framework, file));
    }
    let is_outside = |node: &Node| region.is_none_or(|region| !region.contains(*node));
    let outside: Vec<Node> = code.iter().copied().filter(is_outside).collect();
    let pins = region.map(|region| find_pins(region, captures, &outside, framework)).unwrap_or_default();
    Some(Tracking { framework, region, pins, code })
}

fn find_secret(Capture { path, usage, .. }: &Capture, Framework { field, .. }: &Framework) -> Option<Diagnostic> {
    let mut names = std::iter::once(path.root.text()).chain(path.steps.iter().copied());
    let name = names.rfind(|step| step != field && !is_accessor_step(step))?;
    let is_secret = *usage == CaptureUse::Value && name != path.last_name_of() && is_credential(name);
    is_secret.then(|| diagnose("secret-in-key", path.root, &[&path.show_path()]))
}

fn find_own_writes(facts: &FunctionFacts, framework: &Framework, file: &SourceFile) -> Vec<Diagnostic> {
    let call = facts.fetch.as_ref().and_then(|fetch| fetch.call);
    let is_sent = |root: Node| call.is_none_or(|call| root.order() <= call.last());
    let paths = facts.moved.iter().map(|capture| &capture.path);
    paths
        .filter(|path| is_sent(path.root) && is_live(path, framework, file))
        .map(|path| diagnose("written-input", path.root, &[&path.show_path()]))
        .collect()
}

fn find_unknown_reads(
    node: Node,
    site: &Site,
    problems: &mut Vec<Diagnostic>,
    framework: &Framework,
    file: &SourceFile,
) {
    if runtime_call_name(node) == Some("unkeyed") {
        return;
    }
    node.children().iter().for_each(|part| find_unknown_reads(*part, site, problems, framework, file));
    let Some(path) = node.is(Kind::Call).then(|| path_of(node.child(0))).flatten() else { return };
    let Some(binding) = path.resolve_alias().binding() else { return };
    if is_unkeyed(&path, file) || is_read_before(node, site.anchor) {
        return;
    }
    let imported = binding.imported.get();
    let shown = path.show_path() + "()";
    if imported.is_some_and(|imported| imported.source == "svelte/store")
        && called_name(node) == "get"
        && path_of(node.child(1)).is_none_or(|store| !is_unkeyed(&store, file))
    {
        let values = ["get(…)", "reads a store without following it", "Read it as `$store`, or through `derived`"];
        problems.push(diagnose("untracked-input", node, &values));
    }
    if !is_unknown_read(node, framework) || is_credential(called_name(node)) {
        return;
    }
    let is_outer = binding.is_local && imported.is_none() && binding.scope.contains(site.anchor);
    let may_be_accessor = path.steps.is_empty() || !framework.accessors.is_empty() || is_props(&path, framework);
    if is_outer && may_be_accessor {
        let fix = if framework.key_follows {
            "Read it with toValue(), or through a computed"
        } else {
            "Read it into a const in the options function"
        };
        let cause = "may be an accessor, or any code that a key must not run";
        problems.push(diagnose("untracked-input", path.root, &[&shown, cause, fix]));
    } else if imported.is_some() && may_be_accessor {
        problems.push(diagnose("hidden-accessor", path.root, &[&shown]));
    }
}
