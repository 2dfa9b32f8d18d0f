use super::enums::fold_enums;
use super::modules::resolve_modules;
use super::namespaces::qualify_namespace_members;
use super::node::Node;
use super::scope::{Outline, resolve_scopes};

pub fn outline_of(program: Node) -> Outline {
    let outline = resolve_scopes(program);
    resolve_modules(&outline);
    fold_enums(&outline, &qualify_namespace_members(&outline));
    outline
}
