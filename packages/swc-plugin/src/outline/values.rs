use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};

use super::bindings::constant_value_of;
use super::node::{Binding, BindingKind, Kind, Node};
use super::paths::{Path, path_of, unwrap_memo};
use crate::rules::LIMITS;

pub fn value_at(path: &Path) -> Option<Node> {
    let (start, steps) = match path.binding()? {
        binding if binding.kind == BindingKind::This => (member_of(binding, path.steps.first()?)?, &path.steps[1..]),
        binding => (constant_value_of(Some(binding))?, &path.steps[..]),
    };
    steps.iter().try_fold(start, |value, step| field_of(unwrap_memo(value), step)).map(unwrap_memo)
}

type Index = HashMap<String, Option<Node>>;

thread_local! {
    static INDEXES: RefCell<HashMap<Node, Index>> = RefCell::default();
}

fn look_up_in(node: Node, build: fn(Node) -> Index, name: &str) -> Option<Node> {
    INDEXES.with_borrow_mut(|indexes| *indexes.entry(node).or_insert_with(|| build(node)).get(name)?)
}

pub fn field_of(object: Node, name: &str) -> Option<Node> {
    object.is(Kind::Object).then(|| look_up_in(object, fields_of, name))?
}

fn fields_of(object: Node) -> Index {
    let mut fields = Index::new();
    for property in object.children() {
        if property.is(Kind::Spread) {
            fields.clear();
        }
        let Some(name) = property.key_name().filter(|_| property.is(Kind::Property)) else { continue };
        let value = property.child(1);
        let is_own_this =
            |node: Node| node.text() == "this" && node.binding().is_some_and(|binding| binding.scope == value);
        let uses_this = value.is(Kind::Function) && value.has_descendant(is_own_this);
        fields.insert(name.to_owned(), (property.text().is_empty() && !uses_this).then_some(value));
    }
    fields
}

fn member_of(binding: Binding, name: &str) -> Option<Node> {
    if binding.scope.is(Kind::Object) {
        return Some(binding.scope.find_property("methods")?.child(1).find_property(name)?.child(1));
    }
    binding.scope.is(Kind::Class).then(|| look_up_in(binding.scope, members_of, name))?
}

fn members_of(owner: Node) -> Index {
    let mut members = Index::new();
    for member in owner.children().iter().filter(|member| member.text() == "constructor") {
        for statement in member.child(1).body_of().children().iter().filter(|statement| statement.is(Kind::Assign)) {
            if let Some(target) = path_of(statement.child(0)).filter(|target| target.root.text() == "this") {
                members.insert(target.steps.join("."), Some(statement.child(1)));
            }
        }
    }
    for member in owner.children().iter().rev() {
        if member.is(Kind::ParameterField) {
            members.insert(member.text().to_owned(), Some(*member));
        }
        let is_definition = member.is(Kind::Field) || (member.is(Kind::Method) && member.text().ends_with("method"));
        if let Some(name) = member.key_name().filter(|_| is_definition) {
            members.insert(name.to_owned(), Some(member.child(1)));
        }
    }
    members
}

pub fn is_code(value: Node) -> bool {
    value.is_function() || value.is(Kind::Class)
}

fn is_container(node: Node) -> bool {
    matches!(
        node.kind(),
        Kind::Object | Kind::Property | Kind::Array | Kind::Spread | Kind::Conditional | Kind::Logical
    )
}

pub fn holds_function(value: Node) -> bool {
    if is_container(value) { value.children().iter().copied().any(holds_function) } else { is_code(value) }
}

pub fn picks_function(path: &Path) -> bool {
    if !path.root.is_local() {
        return false;
    }
    let mut pending = VecDeque::from(candidates_at(path));
    let mut hops = 0;
    while let Some(node) = pending.pop_front() {
        if is_code(node) {
            return true;
        }
        if let Some(next) = path_of(node).or_else(|| path_of(node.child(0)).filter(|_| node.is(Kind::Member))) {
            hops += 1;
            if hops > LIMITS.hops {
                return false;
            }
            pending.extend(candidates_at(&next));
        } else if is_container(node) {
            pending.extend(node.children());
        }
    }
    false
}

fn candidates_at(path: &Path) -> Vec<Node> {
    if let Some(value) = value_at(path) {
        return vec![value];
    }
    let assigned =
        path.binding().filter(|binding| binding.is_local && path.steps.is_empty() && binding.is_reassigned());
    assigned.map_or_else(Vec::new, |binding| binding.sources_of().into_iter().map(unwrap_memo).collect())
}

pub fn definition_of(reference: Node) -> Option<Node> {
    let is_private = reference.imported().is_none() && reference.exported_as().is_none();
    let binding = reference.binding().filter(|binding| is_private && !binding.is_local && !binding.is_reassigned())?;
    let initialiser = binding.initialiser_of().filter(|initialiser| !initialiser.is(Kind::Class))?;
    let member = Some(reference.parent_of())
        .filter(|member| binding.is_whole() && member.is(Kind::Member) && member.child(0) == reference);
    member.and_then(Node::key_name).and_then(|field| field_of(initialiser, field)).or(Some(initialiser))
}
