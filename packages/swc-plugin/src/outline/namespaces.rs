use std::collections::HashMap;

use super::node::{Binding, BindingKind, Kind, Node, Source, Text, make_leaf, make_node};
use super::scope::Outline;

pub type Members = HashMap<Binding, HashMap<Text, Binding>>;

pub fn rewrite(node: Node, replacement: Node) {
    node.kind.set(replacement.kind());
    node.text.set(replacement.text());
    node.children.set(replacement.children());
    node.binding.set(None);
    for part in node.children() {
        part.parent.set(Some(node));
        part.order.set(node.order());
        part.last.set(node.last());
    }
}

pub fn qualify_namespace_members(Outline { namespaces, references, .. }: &Outline) -> Members {
    let mut members = Members::new();
    for namespace in namespaces {
        let Some(binding) = namespace.child(0).binding() else { continue };
        let exports = namespace.child(1).children().iter().filter(|statement| statement.is(Kind::Export));
        members
            .entry(binding)
            .or_default()
            .extend(exports.filter_map(|export| Some((export.text(), export.child(0).binding()?))));
    }
    if !members.is_empty() {
        references.iter().for_each(|reference| qualify(*reference, &members));
    }
    members
}

fn qualify(reference: Node, members: &Members) {
    let text = reference.text();
    for scope in reference.lineage().skip(1) {
        let own = reference.binding().filter(|binding| binding.scope == scope);
        let name = scope.parent_of().child(0);
        let namespace = name.binding().filter(|_| scope.parent_of().is(Kind::Namespace));
        if namespace.and_then(|namespace| members.get(&namespace)).is_some_and(|exported| exported.contains_key(text)) {
            if own.is_some_and(|binding| matches!(binding.kind, BindingKind::Function | BindingKind::Class)) {
                return;
            }
            let object = make_leaf(Kind::Variable, name.text());
            object.source.set(Source { span: reference.source().span, ..name.source() });
            object.binding.set(namespace);
            return rewrite(reference, make_node(Kind::Member, "", vec![object, make_leaf(Kind::String, text)]));
        }
        if own.is_some() || namespace.is_some_and(|namespace| namespace.name == text) {
            return;
        }
    }
}

pub fn member_binding_of(node: Node, members: &Members) -> Option<Binding> {
    if !node.is(Kind::Member) {
        return node.binding();
    }
    members.get(&member_binding_of(node.child(0), members)?)?.get(node.key_name()?).copied()
}
