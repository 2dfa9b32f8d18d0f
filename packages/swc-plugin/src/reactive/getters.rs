use crate::outline::node::{Kind, Node};
use crate::outline::paths::{Path, path_of};
use crate::read::kinds::is_data_call;

pub struct Opened {
    pub path: Path,
    pub is_list: bool,
}

fn opens_item(code: Node, pattern: Node) -> bool {
    code.has_descendant(|node| {
        node.is(Kind::Member)
            && node.key_name() == Some("(toValue)")
            && node.child(0).binding().is_some_and(|binding| pattern.contains(binding.identifier))
    })
}

fn is_to_value(node: Node) -> bool {
    path_of(node).is_some_and(|path| match path.binding() {
        Some(_) => path.import_at().is_some_and(|imported| imported.name == "toValue"),
        None => node.text() == "toValue",
    })
}

fn sources_of(list: Node) -> Vec<Opened> {
    if let Some(path) = path_of(list) {
        return vec![Opened { path, is_list: true }];
    }
    if list.is(Kind::Array) {
        let sources = |item: &Node| match path_of(*item) {
            Some(path) => vec![Opened { path, is_list: false }],
            None if item.is(Kind::Spread) => sources_of(item.child(0)),
            None => vec![],
        };
        return list.children().iter().flat_map(sources).collect();
    }
    let is_of_object = list.is(Kind::Call) && list.child(0).child(0).text() == "Object";
    if is_of_object && matches!(list.method_of(), Some("values" | "entries")) {
        sources_of(list.child(1))
    } else {
        vec![]
    }
}

pub fn opened_by(node: Node) -> Vec<Opened> {
    let (first, second) = (node.child(0), node.child(1));
    let opens = || if second.is_function() { opens_item(second, second.child(1)) } else { is_to_value(second) };
    match node.kind() {
        Kind::ForEach if opens_item(node, first) => sources_of(second),
        Kind::Call if is_data_call(node) && opens() => sources_of(first.child(0)),
        _ => vec![],
    }
}
