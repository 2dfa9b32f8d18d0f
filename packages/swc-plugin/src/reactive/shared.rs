use std::collections::HashSet;

use super::accessors::is_input;
use super::framework::Framework;
use super::getters::{Opened, opened_by};
use super::state::{end_of, is_callee, is_read_before, maker_of};
use super::stores::{StoreUse, is_taken_apart, uses_of};
use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::{Path, called_name, callee_of, is_hook_name, path_of};
use crate::outline::reach::is_shadowed;
use crate::outline::values::{definition_of, is_code, value_at};
use crate::read::function_facts::FunctionFacts;
use crate::read::globals::is_platform_global;
use crate::read::kinds::{VariableKind, is_data_call, is_unkeyed, kind_of_variable};
use crate::read::secrets::{feeds_secret_field, is_secret_field};
use crate::read::warnings::likely_names::is_credential;
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, make_capture};

#[derive(Default)]
pub struct SharedState {
    pub reads: Vec<Capture>,
    pub changed: HashSet<String>,
}

fn steps_of(code: &[Node]) -> Vec<Node> {
    fn visit(node: Node, is_module_level: bool, units: &mut Vec<Node>, found: &mut Vec<Node>) {
        if runtime_call_name(node).is_some() {
            return;
        }
        let is_new = |definition: &Node| units.len() < LIMITS.local_definitions && !units.contains(definition);
        let definition = definition_of(node).filter(is_new);
        units.extend(definition);
        let is_step = matches!(node.kind(), Kind::Call | Kind::Assign | Kind::Update | Kind::ForEach);
        if is_step && !(is_module_level && node.owner_of().is(Kind::Program)) {
            found.push(node);
        }
        node.children().iter().for_each(|part| visit(*part, is_module_level, units, found));
    }
    let mut seen = HashSet::new();
    let mut units: Vec<Node> = code.iter().copied().filter(|unit| seen.insert(*unit)).collect();
    let (mut found, mut index) = (vec![], 0);
    while let Some(&unit) = units.get(index) {
        visit(unit, !seen.contains(&unit), &mut units, &mut found);
        index += 1;
    }
    found
}

fn returns_input(call: Node) -> bool {
    let (owner, holder) = (call.owner_of(), call.owner_of().parent_of());
    if !call.parent_of().is(Kind::Return) || owner.text() == "async" {
        return false;
    }
    let is_getter = matches!(holder.kind(), Kind::Declare | Kind::Method) && owner.parameters_of().is_empty();
    is_getter || NAMES.collection_methods.has(called_name(call)) || NAMES.predicate_methods.has(called_name(holder))
}

fn gives_input(call: Node, framework: &Framework) -> bool {
    let is_dropped = call.parent_of().text() == "void";
    is_data_call(call) || returns_input(call) || (!is_dropped && is_input(call, framework, LIMITS.hops))
}

fn is_method_of_data(name: &str) -> bool {
    [&NAMES.data_methods, &NAMES.collection_methods, &NAMES.coarse_times].iter().any(|list| list.has(name))
}

fn is_shared(path: &Path, Framework { guarded_field, has_stores, .. }: &Framework, file: &SourceFile) -> bool {
    if path.binding().is_none() || !(guarded_field.is_empty() || path.steps.contains(guarded_field)) {
        return false;
    }
    let kind = kind_of_variable(path, file);
    if kind != VariableKind::Constant {
        return kind == VariableKind::Variable && path.root.exported_as().is_some();
    }
    if let Some(imported) = path.root.imported() {
        let depth = path.steps.len() - usize::from(imported.name == "*");
        return depth > 1 || (depth == 1 && (*has_stores || is_method_of_data(path.last_name_of())));
    }
    let maker = maker_of(path).filter(|maker| matches!(maker.kind(), Kind::Call | Kind::New));
    maker.and_then(|maker| path_of(callee_of(maker))).is_some_and(|callee| !is_platform_global(callee.root))
}

fn may_give_store(call: Node, path: &Path) -> bool {
    let is_outside = !path.root.is_local() && path.steps.is_empty() && !value_at(path).is_some_and(is_code);
    is_outside && call.children().len() == 1 && is_hook_name(called_name(call))
}

struct Finder<'a> {
    file: &'a SourceFile,
    framework: &'a Framework,
    state: SharedState,
}

impl Finder<'_> {
    fn change(&mut self, path: &Path) {
        self.state.changed.extend(path.prefix_keys());
    }

    fn read(&mut self, reader: Text, path: Option<Path>, node: Node, method: Text) {
        let Some(path) = path.filter(|path| !is_unkeyed(path, self.file)) else { return };
        let step = path.steps.iter().copied().rfind(|step| *step != self.framework.field);
        let name = step.or(path.root.imported().map(|imported| imported.name)).unwrap_or_default();
        let is_secret = is_secret_field(name) || is_credential(name) || feeds_secret_field(node);
        let (reads, key) = (&mut self.state.reads, path.path_key());
        match reads.iter_mut().find(|read| read.reader == reader && read.path.path_key() == key) {
            Some(earlier) => earlier.is_secret |= is_secret,
            None => reads.push(Capture { reader, is_secret, ..make_capture(path, CaptureUse::Receiver, method) }),
        }
    }

    fn read_store(&mut self, call: Node, root: Node) {
        for StoreUse { node, steps } in uses_of(call, &[], 4) {
            let (parent, whole) = (node.parent_of(), Path { root, steps });
            let path = if is_callee(node) { whole.receiver_of() } else { whole.clone() };
            let is_written = matches!(parent.kind(), Kind::Assign | Kind::Update) && parent.child(0) == node;
            if is_written || (is_callee(node) && !gives_input(parent, self.framework)) {
                self.change(&path);
            } else if is_callee(node) && whole.steps.len() == 1 {
                self.read("$shared", Some(path), node, whole.last_name_of());
            } else {
                self.read("$fromStore", Some(path), node, "");
            }
        }
    }
}

pub fn find_shared_state(code: &[Node], main_call: Option<Node>, anchor: Node, file: &SourceFile) -> SharedState {
    let Some(framework) = file.framework.filter(|_| file.options.runtime) else { return SharedState::default() };
    let mut finder = Finder { file, framework, state: SharedState::default() };
    let in_sight = |path: &Path| {
        [path.clone(), path.resolve_alias()]
            .into_iter()
            .find(|Path { root, .. }| !root.is_local() || !is_shadowed(*root, anchor))
    };
    for step in steps_of(code) {
        for Opened { path, is_list } in opened_by(step) {
            finder.read(if is_list { "$getters" } else { "$getter" }, in_sight(&path), path.root, "");
        }
        if !step.is(Kind::Call) {
            step.child(0).targets_of().into_iter().filter_map(path_of).for_each(|path| finder.change(&path));
            continue;
        }
        let Some(written) = path_of(callee_of(step)) else { continue };
        if written.steps.is_empty() {
            if framework.has_stores && may_give_store(step, &written) && !is_read_before(step, anchor) {
                finder.read_store(step, written.root);
            }
        } else if Some(step) == main_call || !gives_input(step, framework) {
            finder.change(&written.receiver_of());
        } else if is_shared(&written.resolve_alias(), framework, file) {
            finder.read("$shared", in_sight(&written.receiver_of()), step, written.last_name_of());
        }
    }
    let SharedState { mut reads, changed } = finder.state;
    reads.retain(|read| !changed.contains(&read.path.path_key()));
    SharedState { reads, changed }
}

fn is_changed_through_refs(path: &Path, changed: &HashSet<String>, assigned: &HashSet<String>) -> bool {
    let node = end_of(path);
    let is_assigned = |root: Node| assigned.contains(&Path { root, steps: vec!["value"] }.path_key());
    is_taken_apart(node)
        && (changed.contains(&path.path_key())
            || node.parent_of().parent_of().child(0).targets_of().into_iter().any(is_assigned))
}

pub fn mark_stores(keyed: &mut [&mut Capture], facts: &FunctionFacts, file: &SourceFile) -> SharedState {
    let Some(framework) = file.framework else { return SharedState::default() };
    let followed = facts.followed.iter().flat_map(|entry| entry.sources.iter().copied());
    let code: Vec<Node> = std::iter::once(facts.function).chain(followed).collect();
    let mut state = find_shared_state(&code, facts.fetch.as_ref().and_then(|fetch| fetch.call), facts.anchor, file);
    for capture in keyed.iter_mut().filter(|_| framework.has_stores) {
        capture.opens_store = capture.usage == CaptureUse::Receiver
            && !state.changed.contains(&capture.path.path_key())
            && !is_read_before(capture.path.root, facts.anchor);
        capture.is_secret |= is_taken_apart(end_of(&capture.path));
    }
    let values = keyed.iter().filter(|capture| capture.usage == CaptureUse::Value);
    let held: HashSet<String> = values.map(|capture| capture.path.path_key()).collect();
    state.reads.retain(|read| read.reader != "$shared" || !held.contains(&read.path.path_key()));
    state
}

pub fn with_shared_state(
    mut captures: Vec<Capture>,
    SharedState { reads, changed }: SharedState,
    facts: &FunctionFacts,
    file: &SourceFile,
) -> Vec<Capture> {
    captures.retain(|capture| {
        file.framework.is_none() || !is_changed_through_refs(&capture.path, &changed, &facts.assigned)
    });
    [reads, captures].concat()
}
