use std::collections::{HashMap, HashSet, VecDeque};
use std::mem::take;

use super::changes::{changes_of, functions_added_to, statements_around};
use super::hazards::is_credential;
use super::origins::{is_from_caller, is_prop, is_swapped};
use super::structure::{Followed, definition_of};
use super::summaries::summary_of;
use super::traits::{
    is_browser_state, is_data_call, is_platform_global, is_plumbing, is_ref, is_unkeyed, starts_uppercase,
};
use super::walk::{Context, Listener, Place, Role, Use, is_called, walk};
use crate::file::File;
use crate::rules::{LIMITS, NAMES};
use crate::syntax::node::{Binding, BindingKind, Kind, Node};
use crate::syntax::paths::{Path, called_name, is_hook_name, unwrap_memo};
use crate::syntax::scope::look_up;
use crate::syntax::values::{holds_function, is_code, picks_function, value_at};
use crate::term::{Capture, CaptureUse, make_capture};

#[derive(Clone)]
pub struct HiddenInput {
    pub node: Node,
    pub text: String,
}

pub struct UnknownCode {
    pub path: Path,
    pub is_function: bool,
    pub role: Role,
}

pub struct Collector<'a> {
    pub skipped: HashSet<Node>,
    pub main_call: Option<Node>,
    pub assigned: HashSet<String>,
    pub hidden: Vec<HiddenInput>,
    pub unknown_code: Vec<UnknownCode>,
    pub services: HashSet<String>,
    pub followed: Vec<Followed>,
    pub definitions: HashSet<Node>,
    pub is_too_complex: bool,

    file: &'a File,
    anchor: Option<Node>,
    has_parent: bool,
    captures: Vec<Capture>,
    pending: VecDeque<(Node, Use, Place)>,
    seen: HashSet<(String, Option<Use>, Vec<Node>)>,
    inputs: HashMap<Binding, Vec<Capture>>,
}

impl Listener for Collector<'_> {
    fn is_skipped(&self, node: Node) -> bool {
        self.skipped.contains(&node)
    }

    fn main_call(&self) -> Option<Node> {
        self.main_call
    }

    fn too_deep(&mut self) {
        self.is_too_complex = true;
    }

    fn inherit(&mut self, node: Node, place: Place) {
        if look_up("this", node).is_some_and(|this| self.is_outer(this, place)) {
            self.hidden.push(HiddenInput { node, text: "super".to_owned() });
        }
    }

    fn write(&mut self, path: &Path, place: Place) {
        if place.changed.is_some() && path.root.is_local() {
            return;
        }
        if !self.runs_at_load(path) && path.binding().is_none_or(|binding| self.is_outer(binding, place)) {
            self.assigned.insert(path.path_key());
        }
    }

    fn read(&mut self, path: Path, usage: Use, place: Place) {
        if is_called(usage) {
            return self.invoke(&path, None, usage, place);
        }
        if !self.enter(&path, usage != Use::Truth, true, place) {
            return;
        }
        let value = value_at(&path);
        let is_written_here = value.is_some_and(holds_function);
        if let Some(value) = value.filter(|_| is_written_here) {
            self.follow(&path, vec![value], Some(Use::Value), place, None);
            if is_code(value) {
                return;
            }
        }
        if value.is_some_and(|value| matches!(value.kind(), Kind::Array | Kind::Object)) {
            self.follow_changes(&path, functions_added_to, place);
        }
        if !is_written_here && picks_function(&path) {
            self.follow_sources(&path, Use::Value, place);
        }
        let inputs = if usage == Use::Doubtful { self.inputs_of(&path, place) } else { vec![] };
        let usage = match usage {
            Use::Truth => CaptureUse::Truth,
            Use::Falsy => CaptureUse::Falsy,
            _ => CaptureUse::Value,
        };
        self.add(Capture { inputs, ..make_capture(path, usage, "") }, place);
    }

    fn call(&mut self, path: Path, call: Node, usage: Use, place: Place) {
        let name = called_name(call);
        let is_outside =
            path.binding().is_none_or(|binding| path.root.imported().is_some() || self.is_outer(binding, place));
        let is_hook_in_place =
            is_hook_name(name) && place.context == Context::Options && name != "useMemo" && name != "useCallback";
        if (NAMES.state_readers.has(name) || is_hook_in_place) && is_outside && !is_unkeyed(&path, self.file) {
            self.note_hidden(&path, "()");
        }
        let only_mutates = !path.steps.is_empty() && call.is_statement() && NAMES.mutating_methods.has(name);
        if !only_mutates {
            self.invoke(&path, Some(call), usage, place);
        }
    }
}

impl<'a> Collector<'a> {
    pub fn new(file: &'a File, anchor: Option<Node>) -> Self {
        Self {
            skipped: HashSet::new(),
            main_call: None,
            assigned: HashSet::new(),
            hidden: vec![],
            unknown_code: vec![],
            services: HashSet::new(),
            followed: vec![],
            definitions: HashSet::new(),
            is_too_complex: false,
            file,
            anchor,
            has_parent: false,
            captures: vec![],
            pending: VecDeque::new(),
            seen: HashSet::new(),
            inputs: HashMap::new(),
        }
    }

    pub fn collect(&mut self, node: Node, unit: Node, usage: Use, role: Role, is_in_argument: bool) -> Vec<Capture> {
        self.pending.push_back((
            node,
            usage,
            Place {
                unit,
                context: Context::Options,
                returns_data: true,
                is_in_argument,
                feeds_signal: false,
                role,
                changed: None,
            },
        ));
        self.drain()
    }

    fn drain(&mut self) -> Vec<Capture> {
        while let Some((next, usage, place)) = self.pending.pop_front() {
            walk(next, usage, place, self);
        }
        take(&mut self.captures)
    }

    fn invoke(&mut self, written: &Path, call: Option<Node>, usage: Use, place: Place) {
        if is_unkeyed(written, self.file) {
            return;
        }
        let (path, aliases) = written.resolve_with_aliases();
        for root in aliases {
            if let Some(binding) = root.binding().filter(|binding| binding.is_local) {
                self.follow(&Path::bare(root), binding.sources_of(), None, place, None);
            }
        }
        let is_invoked = call.is_some() || usage == Use::Callee;
        let has_method = !path.steps.is_empty() && is_invoked;
        if path.binding().is_none() && !has_method {
            self.enter(&path, false, true, place);
            return;
        }
        let makes_service = call.is_some() && is_called(usage) && place.context == Context::Initialiser;
        if !self.enter(&path, false, !makes_service, place) || path.root.exported_as().is_some() {
            return;
        }

        if let Some(value) = value_at(&path).filter(|value| is_code(*value)) {
            return self.follow(&path, vec![value], Some(Use::Value), place, None);
        }
        let is_function_itself = is_invoked && (written.steps.is_empty() || is_prop(&path));
        let is_own_spelling =
            !written.steps.is_empty() && written.binding().is_some_and(|binding| self.is_outer(binding, place));
        let receiver =
            if has_method { if is_own_spelling { written } else { &path }.receiver_of() } else { path.clone() };
        let method = if has_method { path.last_name_of() } else { "" };
        let is_data = call.is_some_and(is_data_call);
        let is_service = path.binding().is_some()
            && (is_function_itself || !has_method || (!is_data && (place.role != Role::Other || call.is_none())));

        if is_service {
            let is_bare_this = receiver.root.text() == "this" && receiver.steps.is_empty();
            let is_unknown = is_from_caller(&path) || (is_function_itself && is_swapped(&path)) || is_bare_this;
            if is_unknown && !call.is_some_and(is_listener) {
                let path = if is_function_itself { &path } else { &receiver }.clone();
                self.unknown_code.push(UnknownCode { path, is_function: is_function_itself, role: place.role });
            }
            if !is_function_itself && !is_bare_this {
                self.services.insert(receiver.path_key());
            }
            if has_method && !is_prop(&path) {
                self.add(make_capture(receiver, CaptureUse::Service, method), place);
            }
            if !has_method || is_function_itself {
                self.add(make_capture(path.clone(), CaptureUse::Service, ""), place);
            }
            self.follow_sources(
                &path,
                if is_function_itself && !has_method { Use::Callee } else { Use::Service },
                place,
            );
        } else if is_data && place.role == Role::Other {
            self.read(receiver, Use::Value, place);
        } else {
            let inputs = self.inputs_of(&path, place);
            self.add(Capture { inputs, ..make_capture(receiver, CaptureUse::Receiver, method) }, place);
        }
    }

    fn enter(&mut self, path: &Path, is_data: bool, enters_definition: bool, place: Place) -> bool {
        let root = path.root;
        if is_unkeyed(path, self.file) {
            return false;
        }
        let Some(binding) = root.binding() else {
            if is_browser_state(path, is_data) {
                self.note_hidden(path, "");
            }
            return place.is_in_argument && !is_platform_global(root) && !self.runs_at_load(path);
        };
        if !self.is_outer(binding, place) || is_plumbing(binding) {
            return false;
        }
        if is_ref(Some(binding)) {
            if path.steps.first() == Some(&"current") {
                self.note_hidden(&Path { root, steps: vec!["current"] }, "");
            }
            return false;
        }
        if let Some(definition) = definition_of(root).filter(|_| enters_definition) {
            self.add_definition(definition);
        }
        binding.is_variable() && !self.runs_at_load(path)
    }

    fn is_outer(&self, binding: Binding, Place { unit, changed, .. }: Place) -> bool {
        if changed == Some(binding) {
            return false;
        }
        !binding.is_local
            || self.anchor.is_some_and(|anchor| binding.scope.contains(anchor) && !unit.contains(binding.scope))
    }

    fn runs_at_load(&self, path: &Path) -> bool {
        self.anchor.is_none() && path.root.owner_of().is(Kind::Program)
    }

    fn note_hidden(&mut self, path: &Path, suffix: &str) {
        if !self.runs_at_load(path) {
            self.hidden.push(HiddenInput { node: path.root, text: path.show_path() + suffix });
        }
    }

    fn add(&mut self, capture: Capture, Place { feeds_signal, .. }: Place) {
        self.captures.push(Capture { feeds_signal, ..capture });
    }

    fn add_definition(&mut self, definition: Node) {
        if !self.definitions.insert(definition) || self.anchor.is_none() {
            return;
        }
        let summary = summary_of(definition, self.file);
        self.captures.extend(summary.captures.iter().cloned());
        self.assigned.extend(summary.assigned.iter().cloned());
        self.hidden.extend(summary.hidden.clone());
        self.is_too_complex |= summary.is_too_complex;
    }

    fn follow(
        &mut self,
        subject: &Path,
        sources: Vec<Node>,
        usage: Option<Use>,
        place: Place,
        changed: Option<Binding>,
    ) {
        if !self.seen.insert((subject.path_key(), usage, if changed.is_some() { sources.clone() } else { vec![] })) {
            return;
        }
        if self.followed.len() >= LIMITS.local_definitions {
            return self.too_deep();
        }
        if let Some(usage) = usage {
            let units = sources.iter().copied().map(unwrap_memo);
            self.pending.extend(units.map(|unit| {
                (
                    unit,
                    usage,
                    Place {
                        unit,
                        context: Context::Initialiser,
                        returns_data: place.role != Role::Other,
                        is_in_argument: false,
                        changed,
                        ..place
                    },
                )
            }));
        }
        self.followed.push(Followed { subject: subject.clone(), sources });
    }

    fn follow_sources(&mut self, path: &Path, usage: Use, place: Place) {
        if let Some(binding) = path.binding().filter(|binding| binding.is_local && binding.kind != BindingKind::This) {
            self.follow(&Path::bare(path.root), binding.sources_of(), Some(usage), place, None);
            self.follow_changes(path, changes_of, place);
        }
    }

    fn follow_changes(&mut self, path: &Path, find: fn(Binding) -> Vec<Node>, place: Place) {
        let binding = path.binding().filter(|binding| binding.is_local && binding.kind == BindingKind::Variable);
        let Some((binding, anchor)) = binding.zip(self.anchor) else { return };
        let statements = statements_around(find(binding), binding, anchor);
        if !statements.is_empty() {
            let place = Place { role: Role::Other, ..place };
            self.follow(&Path::bare(path.root), statements, Some(Use::Value), place, Some(binding));
        }
    }

    fn inputs_of(&mut self, path: &Path, place: Place) -> Vec<Capture> {
        let Some(binding) = path.binding().filter(|binding| binding.is_local && !binding.sources_of().is_empty())
        else {
            return vec![];
        };
        if self.has_parent {
            self.follow_sources(path, Use::Service, place);
            return vec![];
        }
        if !self.inputs.contains_key(&binding) {
            let mut nested = Collector {
                has_parent: true,
                followed: take(&mut self.followed),
                ..Collector::new(self.file, self.anchor)
            };
            nested.follow_sources(path, Use::Service, Place { role: Role::Other, ..place });
            let mut inputs = nested.drain();
            inputs.retain(|Capture { path, .. }| {
                !nested.assigned.contains(&path.path_key()) && !is_credential(path.last_name_of())
            });
            self.is_too_complex |= nested.is_too_complex;
            self.followed = nested.followed;
            self.inputs.insert(binding, inputs);
        }
        self.inputs[&binding].clone()
    }
}

fn is_listener(call: Node) -> bool {
    let name = called_name(call);
    call.is_statement() && name.strip_prefix("on").or(name.strip_prefix("set")).is_some_and(starts_uppercase)
}
