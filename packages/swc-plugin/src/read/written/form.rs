use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{Path, path_of, paths_in};
use crate::outline::values::value_at;
use crate::outline::words::starts_lowercase;
use crate::read::kinds::is_from_caller;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyForm {
    Empty,
    Compiled,
    Fixed,
    Named,
    Nameless,
}

fn is_empty_string(node: &Node) -> bool {
    node.is(Kind::String) && node.text().is_empty()
}

pub fn form_of(key: Option<Node>) -> KeyForm {
    let Some(key) = key.filter(|key| !is_empty_string(key) && !key.is_global("undefined")) else {
        return KeyForm::Empty;
    };
    if key.has_descendant(|node| runtime_call_name(node).is_some_and(|name| name.starts_with('$'))) {
        return KeyForm::Compiled;
    }
    if !key.is(Kind::Array) {
        return KeyForm::Fixed;
    }
    if key.children().len() <= 1 && key.children().iter().all(is_empty_string) {
        return KeyForm::Empty;
    }
    let first = key.child(0);
    let fields = first.children().iter().filter(|_| first.is(Kind::Object)).map(|property| property.child(1));
    let is_data = |path: Path| {
        path.resolve_alias().binding().map_or_else(|| starts_lowercase(path.root.text()), |binding| binding.is_local)
    };
    let starts_with_data = first.is(Kind::Object) || path_of(first).is_some_and(is_data);
    if starts_with_data && !key.children().iter().copied().chain(fields).any(is_text) {
        KeyForm::Nameless
    } else {
        KeyForm::Named
    }
}

fn is_text(node: Node) -> bool {
    matches!(path_of(node).and_then(|path| value_at(&path)).unwrap_or(node).kind(), Kind::String | Kind::Template)
}

pub fn is_delegated(key: Node) -> bool {
    paths_in(key).iter().any(|path| {
        is_from_caller(&path.resolve_alias())
            && (path_of(key).is_some() || path.last_name_of().to_ascii_lowercase().ends_with("key"))
    })
}
