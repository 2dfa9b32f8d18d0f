use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, is_hook_name, path_of, unwrap_memo};
use crate::rules::LIMITS;

pub fn resolve_function(start: Node) -> Node {
    let steps = std::iter::successors(Some(start), |node| Some(step_into(*node)).filter(|next| next != node));
    steps.take(LIMITS.hops + 1).last().unwrap_or(start)
}

fn step_into(node: Node) -> Node {
    if node.is(Kind::Conditional) {
        if is_skip_token(node.child(2)) {
            return node.child(1);
        }
        return if is_skip_token(node.child(1)) { node.child(2) } else { node };
    }
    if node.is(Kind::Logical) && node.text() != "&&" && is_skip_token(node.child(1)) {
        let left = node.child(0);
        return if left.is(Kind::Logical) && left.text() == "&&" { left.child(1) } else { left };
    }
    let Some(constant) = constant_value_of(node.binding()).filter(|_| node.is_local() && node.imported().is_none())
    else {
        return unwrap_memo(node);
    };
    let value = unwrap_memo(constant);
    if is_hook_name(called_name(value)) || value.is(Kind::Await) { node } else { value }
}

pub fn is_skip_token(node: Node) -> bool {
    let Some(path) = path_of(node).map(|written| written.resolve_alias()) else { return false };
    let name = if path.binding().is_some() {
        path.import_at().map(|imported| imported.name)
    } else {
        Some(path.last_name_of())
    };
    name == Some("skipToken")
}
