use std::collections::{HashMap, HashSet, VecDeque};
use std::mem::take;
use std::rc::Rc;

use super::changes::{changes_of, functions_added_to, statements_around};
use super::walk::{Context, Listener, Place, Role, Use, is_called, walk};
use crate::outline::node::{Binding, BindingKind, Kind, Node, Text};
use crate::outline::paths::{Path, called_name, is_hook_name, unwrap_memo};
use crate::outline::scope::look_up;
use crate::outline::values::{definition_of, holds_function, is_code, picks_function, value_at};
use crate::read::fetch::origin::origin_of;
use crate::read::globals::is_browser_state;
use crate::read::id::structure::Followed;
use crate::read::kinds::{
    CalleeKind, Invocation, VariableKind, is_awaited_value, is_data_call, is_from_caller, is_imported_field,
    is_listener_call, is_self, is_swapped, is_unkeyed, kind_of_callee, kind_of_variable,
};
use crate::read::warnings::likely_names::is_named_like_prop;
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, ClientUse, make_capture};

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

pub struct UsedFunction {
    pub written: Path,
    pub path: Path,
    pub call: Option<Node>,
    pub role: Role,
}

#[derive(Clone, Copy)]
pub struct QueryScope {
    pub anchor: Node,
    pub summary_of: fn(Node, &SourceFile) -> Rc<Summary>,
}

fn start_at(unit: Node) -> Place {
    Place {
        unit,
        context: Context::Options,
        returns_data: true,
        is_in_argument: false,
        feeds_signal: false,
        role: Role::Other,
        changed: None,
    }
}

pub struct Collector<'a> {
    pub skipped: HashSet<Node>,
    pub main_call: Option<Node>,
    pub assigned: HashSet<String>,
    pub hidden: Vec<HiddenInput>,
    pub unknown_code: Vec<UnknownCode>,
    pub functions: Vec<UsedFunction>,
    pub local_calls: Vec<Node>,
    pub imported_fields: Vec<Path>,
    pub services: HashSet<String>,
    pub followed: Vec<Followed>,
    pub definitions: HashSet<Node>,
    pub is_too_complex: bool,

    file: &'a SourceFile,
    query: Option<QueryScope>,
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
        if is_imported_field(&path, self.file) && !self.runs_at_load(&path) {
            self.imported_fields.push(path.clone());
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
        self.local_calls.extend((path.root.is_local() && is_outside).then_some(call));
        let only_mutates = !path.steps.is_empty() && call.is_statement() && NAMES.mutating_methods.has(name);
        if !only_mutates {
            self.invoke(&path, Some(call), usage, place);
        }
    }
}

impl<'a> Collector<'a> {
    pub fn new(file: &'a SourceFile, query: Option<QueryScope>) -> Self {
        Self {
            skipped: HashSet::new(),
            main_call: None,
            assigned: HashSet::new(),
            hidden: vec![],
            unknown_code: vec![],
            functions: vec![],
            local_calls: vec![],
            imported_fields: vec![],
            services: HashSet::new(),
            followed: vec![],
            definitions: HashSet::new(),
            is_too_complex: false,
            file,
            query,
            has_parent: false,
            captures: vec![],
            pending: VecDeque::new(),
            seen: HashSet::new(),
            inputs: HashMap::new(),
        }
    }

    pub fn collect(&mut self, node: Node, unit: Node, usage: Use, role: Role, is_in_argument: bool) -> Vec<Capture> {
        self.pending.push_back((node, usage, Place { is_in_argument, role, ..start_at(unit) }));
        self.drain()
    }

    pub fn collect_sources(&mut self, path: &Path) -> Vec<Capture> {
        self.follow_sources(path, Use::Service, start_at(path.root));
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
        let invocation = Invocation { written, path: &path, call, is_invoked: call.is_some() || usage == Use::Callee };
        let has_method = !path.steps.is_empty() && invocation.is_invoked;
        let makes_service = call.is_some() && is_called(usage) && place.context == Context::Initialiser;
        let is_variable = self.enter(&path, false, !makes_service, place);
        if !is_variable || path.root.exported_as().is_some() || (path.binding().is_none() && !has_method) {
            return;
        }

        let is_own_spelling =
            !written.steps.is_empty() && written.binding().is_some_and(|binding| self.is_outer(binding, place));
        let spelled = if is_own_spelling { written } else { &path };
        let (receiver, method) =
            if has_method { (spelled.receiver_of(), path.last_name_of()) } else { (path.clone(), "") };
        let is_passed_in = invocation.is_invoked && is_named_like_prop(&path);
        match kind_of_callee(invocation, place.role != Role::Other) {
            CalleeKind::Helper => self.follow(&path, Vec::from_iter(value_at(&path)), Some(Use::Value), place, None),
            CalleeKind::Data => self.read(receiver, Use::Value, place),
            CalleeKind::Receiver => {
                if is_passed_in && !call.is_some_and(is_data_call) {
                    self.note_unknown_code(invocation, &receiver, true, place);
                }
                let inputs = self.inputs_of(&path, place);
                self.add(Capture { inputs, ..make_capture(receiver, CaptureUse::Receiver, method) }, place);
            }
            CalleeKind::Service => {
                self.note_unknown_code(invocation, &receiver, is_passed_in, place);
                if !is_self(&receiver) && !is_passed_in {
                    self.services.insert(receiver.path_key());
                }
                self.add_service(receiver, method, place);
                self.follow_sources(&path, Use::Service, place);
            }
            kind @ (CalleeKind::Function | CalleeKind::DetachedMethod) => {
                self.note_unknown_code(invocation, &receiver, true, place);
                self.functions.push(UsedFunction {
                    written: written.clone(),
                    path: path.clone(),
                    call,
                    role: place.role,
                });
                if kind == CalleeKind::DetachedMethod {
                    self.add_service(receiver, method, place);
                }
                self.add_service(path.clone(), "", place);
                self.follow_sources(&path, if has_method { Use::Service } else { Use::Callee }, place);
            }
        }
    }

    fn note_unknown_code(
        &mut self,
        Invocation { path, call, .. }: Invocation,
        receiver: &Path,
        is_function: bool,
        Place { role, .. }: Place,
    ) {
        let is_unknown = is_from_caller(path) || (is_function && is_swapped(path)) || is_self(receiver);
        let only_shapes = is_named_like_prop(path)
            && call.is_some_and(|call| call.arguments_of().iter().copied().any(is_awaited_value));
        let role = if only_shapes { Role::Other } else { role };
        if is_unknown && !call.is_some_and(is_listener_call) {
            self.unknown_code.push(UnknownCode {
                path: if is_function { path } else { receiver }.clone(),
                is_function,
                role,
            });
        }
    }

    fn enter(&mut self, path: &Path, is_data: bool, enters_definition: bool, place: Place) -> bool {
        let root = path.root;
        if root.binding().is_some_and(|binding| !self.is_outer(binding, place)) {
            return false;
        }
        match kind_of_variable(path, self.file) {
            VariableKind::Platform if is_browser_state(path, is_data) => self.note_hidden(path, ""),
            VariableKind::Ref if path.steps.first() == Some(&"current") => {
                self.note_hidden(&Path { root, steps: vec!["current"] }, "")
            }
            VariableKind::Global => return place.is_in_argument && !self.runs_at_load(path),
            kind @ (VariableKind::Constant | VariableKind::Variable) => {
                if let Some(definition) = definition_of(root).filter(|_| enters_definition) {
                    self.add_definition(definition);
                }
                return kind == VariableKind::Variable && !self.runs_at_load(path);
            }
            _ => {}
        }
        false
    }

    fn is_outer(&self, binding: Binding, Place { unit, changed, .. }: Place) -> bool {
        if changed == Some(binding) {
            return false;
        }
        !binding.is_local
            || self.query.is_some_and(|QueryScope { anchor, .. }| {
                binding.scope.contains(anchor) && !unit.contains(binding.scope)
            })
    }

    fn runs_at_load(&self, path: &Path) -> bool {
        self.query.is_none() && path.root.owner_of().is(Kind::Program)
    }

    fn note_hidden(&mut self, path: &Path, suffix: &str) {
        if !self.runs_at_load(path) {
            self.hidden.push(HiddenInput { node: path.root, text: path.show_path() + suffix });
        }
    }

    fn add(&mut self, capture: Capture, Place { feeds_signal, .. }: Place) {
        self.captures.push(Capture { feeds_signal, ..capture });
    }

    fn add_service(&mut self, path: Path, method: Text, place: Place) {
        let origin = (!self.file.options.clients.is_empty()).then(|| origin_of(&path.resolve_alias(), self.file));
        let client = origin.and_then(|origin| Some(ClientUse { call: origin.client?.call, name: origin.name }));
        self.add(Capture { client, ..make_capture(path, CaptureUse::Service, method) }, place);
    }

    fn add_definition(&mut self, definition: Node) {
        let is_new = self.definitions.insert(definition);
        let Some(query) = self.query.filter(|_| is_new) else { return };
        let summary = (query.summary_of)(definition, self.file);
        self.captures.extend(summary.captures.iter().cloned());
        self.assigned.extend(summary.assigned.iter().cloned());
        self.hidden.extend(summary.hidden.clone());
        self.imported_fields.extend(summary.imported_field.clone());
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
        let Some((binding, QueryScope { anchor, .. })) = binding.zip(self.query) else { return };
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
                ..Collector::new(self.file, self.query)
            };
            nested.follow_sources(path, Use::Service, Place { role: Role::Other, ..place });
            let mut inputs = nested.drain();
            inputs.retain(|Capture { path, .. }| !nested.assigned.contains(&path.path_key()));
            self.is_too_complex |= nested.is_too_complex;
            self.followed = nested.followed;
            self.inputs.insert(binding, inputs);
        }
        self.inputs[&binding].clone()
    }
}

pub struct Summary {
    pub captures: Vec<Capture>,
    pub assigned: HashSet<String>,
    pub hidden: Option<HiddenInput>,
    pub imported_field: Option<Path>,
    pub is_too_complex: bool,
}
