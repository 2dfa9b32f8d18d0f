use std::collections::{HashMap, HashSet};

use crate::find::runtime_calls::runtime_call_name;
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Binding, BindingKind, Kind, Node, Text};
use crate::outline::paths::{Path, called_name, path_of, paths_in};
use crate::outline::values::{holds_function, picks_function, value_at};
use crate::read::fetch::clients::{Client, client_of, is_whole_client};
use crate::read::fetch::origin::{Origin, OriginKind, origin_of};
use crate::read::globals::KEYWORD_GLOBALS;
use crate::read::id::structure::structure_of;
use crate::read::kinds::{VariableKind, kind_of_variable};
use crate::rules::LIMITS;
use crate::source_file::SourceFile;
use crate::term::{
    Capture, CaptureUse, ClientUse, Label, Term, TermKind, capture_term, group, leaf, make_capture, quote, term,
};

pub enum Value {
    Safe(Term),
    LeftOut,
    Unsafe,
}

impl Value {
    pub fn is_unsafe(&self) -> bool {
        matches!(self, Self::Unsafe)
    }

    pub fn into_term(self) -> Option<Term> {
        if let Self::Safe(term) = self { Some(term) } else { None }
    }

    fn map(self, wrap: impl FnOnce(Term) -> Term) -> Self {
        if let Self::Safe(term) = self { Self::Safe(wrap(term)) } else { self }
    }
}

pub struct ArgumentScope<'a> {
    pub file: &'a SourceFile,
    pub anchor: Node,
    pub context: Option<Node>,
    pub substitutions: Option<&'a HashMap<Binding, Node>>,
    pub assigned: Option<&'a HashSet<String>>,
}

pub struct Argument {
    pub value: Value,
    pub consumed: Vec<Node>,
    pub needs_id: bool,
    pub page_places: Vec<String>,
}

pub fn read_argument(node: Node, scope: &ArgumentScope) -> Argument {
    let mut reader = ArgumentReader::new(scope);
    let value = reader.read(node);
    Argument {
        consumed: if value.is_unsafe() { vec![] } else { reader.consumed },
        needs_id: reader.needs_id,
        page_places: reader.page_places,
        value,
    }
}

pub fn read_field(node: Node, name: Text, scope: &ArgumentScope) -> Value {
    let mut reader = ArgumentReader::new(scope);
    match path_of(node) {
        Some(path) => reader.read_path(path.extended(&[name]), None),
        None => reader.read(node).map(|value| group(TermKind::Index, vec![value, leaf(TermKind::String, name)])),
    }
}

fn read_client(path: &Path, client: &Client, name: Option<String>, scope: &ArgumentScope) -> Option<Term> {
    let ArgumentScope { anchor, file, .. } = *scope;
    let is_nested = client.arguments.iter().copied().flat_map(paths_in).any(|inner| client_of(&inner, file).is_some());
    if !path.binding()?.scope.contains(anchor) || is_nested {
        return None;
    }
    let read: Vec<Argument> =
        client.arguments.iter().map(|node| read_argument(*node, &outer_scope(anchor, file))).collect();
    if read.iter().any(|argument| argument.value.is_unsafe() || argument.needs_id) {
        return None;
    }
    let client = Some(ClientUse { call: client.call, name });
    let parts = read.into_iter().filter_map(|argument| argument.value.into_term()).collect();
    Some(Term { parts, ..capture_term(Capture { client, ..make_capture(path.clone(), CaptureUse::Service, "") }) })
}

pub fn read_client_marker(origin: Option<&Origin>, scope: &ArgumentScope) -> Option<Term> {
    read_client(&origin?.path.receiver_of(), origin?.client.as_ref()?, None, scope)
}

pub fn outer_scope(anchor: Node, file: &SourceFile) -> ArgumentScope<'_> {
    ArgumentScope { file, anchor, context: None, substitutions: None, assigned: None }
}

struct ArgumentReader<'a> {
    scope: &'a ArgumentScope<'a>,
    consumed: Vec<Node>,
    needs_id: bool,
    page_places: Vec<String>,
    trail: Vec<String>,
    depth: usize,
    hops: usize,
    is_substituting: bool,
}

impl<'a> ArgumentReader<'a> {
    fn new(scope: &'a ArgumentScope<'a>) -> Self {
        Self {
            scope,
            consumed: vec![],
            needs_id: false,
            page_places: vec![],
            trail: vec![],
            depth: 0,
            hops: 0,
            is_substituting: false,
        }
    }

    fn read(&mut self, node: Node) -> Value {
        if self.depth > LIMITS.depth {
            return Value::Unsafe;
        }
        self.depth += 1;
        let value = self.read_node(node);
        self.depth -= 1;
        value
    }

    fn read_node(&mut self, node: Node) -> Value {
        let runtime = self.scope.file.options.runtime;
        let text = node.text();
        match node.kind() {
            Kind::String => Value::Safe(leaf(TermKind::String, text)),
            Kind::Number => Value::Safe(leaf(TermKind::Number, text)),
            Kind::Keyword if runtime || text != "Infinity" => Value::Safe(leaf(TermKind::Keyword, text)),
            Kind::Bigint if runtime => Value::Safe(leaf(TermKind::Bigint, text)),
            Kind::Regexp if runtime => Value::Safe(leaf(TermKind::Regexp, text)),
            Kind::Variable | Kind::Member => match path_of(node) {
                Some(path) => self.read_path(path, Some(node)),
                None => self.read_operation(TermKind::Index, node),
            },
            Kind::Array => self.read_container(TermKind::Array, node),
            Kind::Object => self.read_container(TermKind::Object, node),
            Kind::Property => self.read_property(node),
            Kind::Spread if runtime || node.parent_of().is(Kind::Object) => {
                self.read(node.child(0)).map(|value| group(TermKind::Spread, vec![value]))
            }
            Kind::Unary if text != "delete" => self.read_operation(TermKind::Unary, node),
            Kind::Binary if runtime || !text.starts_with("in") => self.read_operation(TermKind::Binary, node),
            Kind::Logical => self.read_operation(TermKind::Binary, node),
            Kind::Template => self.read_operation(TermKind::Template, node),
            Kind::Conditional => self.read_operation(TermKind::Conditional, node),
            _ if runtime_call_name(node) == Some("unkeyed") => Value::LeftOut,
            _ => Value::Unsafe,
        }
    }

    fn read_operation(&mut self, kind: TermKind, node: Node) -> Value {
        let values: Vec<Value> = node.children().iter().map(|part| self.read(*part)).collect();
        let parts: Option<Vec<Term>> = values.into_iter().map(Value::into_term).collect();
        parts.map_or(Value::Unsafe, |parts| {
            Value::Safe(term(kind, if kind == TermKind::Index { "" } else { node.text() }, parts))
        })
    }

    fn read_container(&mut self, kind: TermKind, node: Node) -> Value {
        let mut values = vec![];
        for (index, part) in node.children().iter().enumerate() {
            self.trail.push(match part.kind() {
                Kind::Property => format!(".{}", part.key_name().unwrap_or_default()),
                _ if kind == TermKind::Array => format!(".{index}"),
                _ => "....".to_owned(),
            });
            values.push(self.read(*part));
            self.trail.pop();
        }
        if values.iter().any(Value::is_unsafe) {
            return Value::Unsafe;
        }
        let parts: Vec<Term> = values.into_iter().filter_map(Value::into_term).collect();
        if parts.is_empty() && !node.children().is_empty() { Value::LeftOut } else { Value::Safe(group(kind, parts)) }
    }

    fn read_property(&mut self, property: Node) -> Value {
        let name = property.key_name();
        if name == Some("signal") && property.child(1).has_descendant(|node| self.is_signal_source(node)) {
            self.consume(Some(property));
            return Value::LeftOut;
        }
        match (self.read(property.child(0)), self.read(property.child(1))) {
            (Value::Safe(key), value) if name != Some("__proto__") => {
                value.map(|value| group(TermKind::Field, vec![key, value]))
            }
            _ => Value::Unsafe,
        }
    }

    fn is_signal_source(&self, node: Node) -> bool {
        if !node.is(Kind::Variable) {
            return false;
        }
        let root = Path::bare(node).resolve_alias().root;
        self.is_context(root) || called_name(constant_value_of(root.binding())) == "AbortController"
    }

    fn is_context(&self, root: Node) -> bool {
        self.scope
            .context
            .zip(root.binding())
            .is_some_and(|(context, binding)| context.contains(binding.identifier) && !binding.is_reassigned())
    }

    fn consume(&mut self, node: Option<Node>) {
        if !self.is_substituting {
            self.consumed.extend(node);
        }
    }

    fn substitution_for(&self, binding: Binding) -> Option<Node> {
        self.scope.substitutions?.get(&binding).copied()
    }

    fn read_path(&mut self, path: Path, node: Option<Node>) -> Value {
        let ArgumentScope { file, anchor, assigned, .. } = *self.scope;
        let root = path.root;
        if let Some(binding) = root.binding().filter(|_| self.is_context(root)) {
            match &[binding.selector_of().steps, path.steps].concat()[..] {
                ["pageParam"] => self.page_places.push(self.trail.concat()),
                ["pageParam", inner @ ..] => {
                    self.page_places.push(format!("{}=.{}", self.trail.concat(), inner.join(".")))
                }
                _ => {}
            }
            return Value::LeftOut;
        }
        let kind = kind_of_variable(&path, file);
        if kind == VariableKind::Unkeyed {
            return Value::LeftOut;
        }
        if root.binding().is_none() && path.steps.is_empty() && KEYWORD_GLOBALS.contains(&root.text()) {
            return if file.options.runtime || root.text() == "undefined" {
                Value::Safe(leaf(TermKind::Keyword, root.text()))
            } else {
                Value::Unsafe
            };
        }
        if matches!(kind, VariableKind::Platform | VariableKind::Ref)
            || assigned.is_some_and(|assigned| path.is_under(assigned))
        {
            return Value::Unsafe;
        }
        if let Some(binding) = root
            .binding()
            .filter(|binding| self.substitution_for(*binding).is_some() || !binding.scope.contains(anchor))
        {
            return self.read_inner(binding, &path.steps);
        }

        let value = value_at(&path);
        let resolved = path.resolve_alias();
        if resolved.binding().is_some_and(|binding| !binding.is_local || binding.imported.get().is_some()) {
            return self.read_module_level(path, &resolved, node);
        }
        let origin = (!file.options.clients.is_empty()).then(|| origin_of(&resolved, file));
        if let Some(origin @ Origin { client: Some(client), .. }) = &origin {
            return self.read_client_argument(path, origin, client, node);
        }
        if value.is_some_and(holds_function) {
            return Value::Unsafe;
        }
        let choice = value
            .filter(|value| value.is(Kind::Conditional) && chooses_module_level(*value))
            .map(|value| self.substitute(value, &[]))
            .filter(|choice| !choice.is_unsafe());
        if choice.is_none() && picks_function(&path) {
            return Value::Unsafe;
        }
        self.consume(node);
        choice.unwrap_or_else(|| Value::Safe(capture_term(make_capture(path, CaptureUse::Value, ""))))
    }

    fn read_client_argument(&mut self, path: Path, origin: &Origin, client: &Client, node: Option<Node>) -> Value {
        let (name, identity) = (origin.name.clone().unwrap_or_default(), origin.identity.clone());
        let whole = is_whole_client(client).then(|| read_client(&origin.path, client, Some(name.clone()), self.scope));
        let label =
            Some(Label { structure: format!("(client {})", quote(&identity)), name, identity, is_private: false });
        self.consume(node);
        Value::Safe(
            whole
                .flatten()
                .unwrap_or_else(|| capture_term(Capture { label, ..make_capture(path, CaptureUse::Value, "") })),
        )
    }

    fn read_module_level(&mut self, path: Path, resolved: &Path, node: Option<Node>) -> Value {
        let ArgumentScope { file, anchor, .. } = *self.scope;
        let value = value_at(resolved);
        let origin = origin_of(resolved, file);
        let is_private = origin.kind == OriginKind::Private;
        let is_private_code = is_private && value.is_some_and(holds_function);
        let name = origin.name.unwrap_or_default();
        self.needs_id |= is_private_code;
        if value.is_some_and(Node::is_function) && (is_private || !file.options.runtime) {
            return Value::Safe(leaf(TermKind::String, &name));
        }

        let is_late = path.binding().is_some_and(|binding| {
            binding.kind == BindingKind::Variable
                && !binding.is_reassigned()
                && binding.declaration.last() > anchor.order()
                && binding.identifier.owner_of() == anchor.owner_of()
        });
        if is_late {
            return value
                .filter(|value| matches!(value.kind(), Kind::String | Kind::Number))
                .map_or(Value::Unsafe, |value| self.read_node(value));
        }
        if !is_private_code {
            self.consume(node);
        }
        let is_scalar = value.is_some_and(|value| matches!(value.kind(), Kind::String | Kind::Number | Kind::Keyword));
        let label = (!is_scalar).then(|| Label {
            structure: structure_of(&format!("argument {}", quote(&name)), &[resolved.root], &[]),
            name,
            identity: origin.identity,
            is_private: is_private && !is_private_code,
        });
        Value::Safe(capture_term(Capture { label, ..make_capture(path, CaptureUse::Value, "") }))
    }

    fn read_inner(&mut self, binding: Binding, steps: &[Text]) -> Value {
        let selector = binding.selector_of();
        let is_constant = binding.kind == BindingKind::Variable && !binding.is_reassigned() && selector.is_exact;
        let source = self.substitution_for(binding).or(binding.initialiser_of().filter(|_| is_constant));
        source.map_or(Value::Unsafe, |source| self.substitute(source, &[&selector.steps, steps].concat()))
    }

    fn substitute(&mut self, source: Node, steps: &[Text]) -> Value {
        self.hops += 1;
        if self.hops > LIMITS.hops {
            return Value::Unsafe;
        }
        let was_substituting = std::mem::replace(&mut self.is_substituting, true);
        let value = match path_of(source) {
            Some(path) => self.read_path(path.extended(steps), None),
            None if steps.is_empty() => self.read(source),
            None => Value::Unsafe,
        };
        self.is_substituting = was_substituting;
        value
    }
}

fn chooses_module_level(choice: Node) -> bool {
    let is_settled = !choice.has_descendant(|node| node.binding().is_some_and(Binding::is_reassigned));
    is_settled
        && choice.after_first().iter().any(|branch| match path_of(*branch).and_then(|path| path.binding()) {
            Some(binding) => !binding.is_local,
            None => branch.is(Kind::Conditional) && chooses_module_level(*branch),
        })
}

pub fn read_arguments(nodes: &[Node], scope: &ArgumentScope) -> Vec<Argument> {
    let mut read: Vec<Argument> = nodes.iter().map(|node| read_argument(*node, scope)).collect();
    if read.iter().any(|argument| argument.value.is_unsafe()) {
        for (argument, _) in read.iter_mut().zip(nodes).filter(|(_, node)| node.is(Kind::Spread)) {
            (argument.value, argument.consumed) = (Value::Unsafe, vec![]);
        }
    }
    read
}
