use super::bindings::constant_value_of;
use super::node::{Binding, BindingKind, Kind, Node};
use super::paths::{Path, path_of, unwrap_memo};

pub fn value_at(path: &Path) -> Option<Node> {
    let (start, steps) = match path.binding()? {
        binding if binding.kind == BindingKind::This => (member_of(binding, path.steps.first()?)?, &path.steps[1..]),
        binding => (constant_value_of(Some(binding))?, &path.steps[..]),
    };
    steps.iter().try_fold(start, |value, step| field_of(unwrap_memo(value), step)).map(unwrap_memo)
}

pub fn field_of(object: Node, name: &str) -> Option<Node> {
    let property =
        object.find_property(name).filter(|property| object.is(Kind::Object) && property.text().is_empty())?;
    if object.children().iter().any(|other| other.is(Kind::Spread) && other.order() > property.order()) {
        return None;
    }
    let value = property.child(1);
    let is_own_this =
        |node: Node| node.text() == "this" && node.binding().is_some_and(|binding| binding.scope == value);
    (!(value.is(Kind::Function) && value.has_descendant(is_own_this))).then_some(value)
}

fn member_of(binding: Binding, name: &str) -> Option<Node> {
    let mut found = None;
    for member in binding.scope.children().iter().filter(|_| binding.scope.is(Kind::Class)) {
        if member.is(Kind::ParameterField) && member.text() == name {
            return Some(*member);
        }
        if member.text() == "constructor" {
            for statement in member.child(1).body_of().children().iter().filter(|statement| statement.is(Kind::Assign))
            {
                if path_of(statement.child(0))
                    .is_some_and(|target| target.root.text() == "this" && target.steps.join(".") == name)
                {
                    found = Some(statement.child(1));
                }
            }
        }
        let is_definition = member.is(Kind::Field) || (member.is(Kind::Method) && member.text().ends_with("method"));
        if is_definition && member.key_name() == Some(name) {
            return Some(member.child(1));
        }
    }
    found
}

pub fn holds_function(value: Node) -> bool {
    match value.kind() {
        Kind::Object | Kind::Property | Kind::Array | Kind::Conditional | Kind::Logical => {
            value.children().iter().copied().any(holds_function)
        }
        _ => value.is_function() || value.is(Kind::Class),
    }
}
