use super::node::{BindingKind, Kind, Node};
use super::paths::called_name;
use super::scope::look_up;

pub fn runners_of(node: Node) -> Vec<Node> {
    let caller_of = |owner: &Node| {
        let call = owner.parent_of();
        let is_immediate = called_name(call) == "useMemo"
            || (call.is(Kind::Call) && matches!(call.method_of(), Some("map" | "flatMap" | "forEach")));
        (owner.is_function() && is_immediate).then(|| owner.owner_of())
    };
    std::iter::successors(Some(node.owner_of()), caller_of).collect()
}

pub fn is_set_later(reference: Node, anchor: Node) -> bool {
    let Some(binding) =
        reference.binding().filter(|binding| !matches!(binding.kind, BindingKind::This | BindingKind::Import))
    else {
        return false;
    };
    let runners = runners_of(anchor);
    let is_in_run = |node: Node| runners.contains(&node.owner_of());
    let moment = if is_in_run(reference) { reference.order().min(anchor.order()) } else { anchor.order() };
    let is_late = |write: Node| write.last() >= moment && !(write.is(Kind::ForEach) && write.contains(anchor));
    if binding.assignments.borrow().iter().any(|write| is_in_run(*write) && is_late(*write)) {
        return true;
    }
    let declaration = if binding.kind == BindingKind::Parameter { binding.identifier } else { binding.declaration };
    binding.kind != BindingKind::Function && is_in_run(binding.identifier) && declaration.last() >= anchor.order()
}

pub fn may_be_uninitialised(reference: Node, anchor: Node) -> bool {
    let Some(binding) = reference.binding().filter(|_| reference.text() != "this" && reference.imported().is_none())
    else {
        return true;
    };
    !matches!(binding.kind, BindingKind::Function | BindingKind::Parameter | BindingKind::This)
        && binding.declaration.last() >= anchor.order()
}

pub fn is_shadowed(reference: Node, anchor: Node) -> bool {
    look_up(reference.text(), anchor) != reference.binding()
}

pub fn reader_block_of(reference: Node, anchor: Node) -> Option<Node> {
    let has_statements =
        |block: &Node| block.is(Kind::Program) || (block.is(Kind::Block) && block.source().address != 0);
    anchor.lineage().skip(1).filter(has_statements).find(|block| !is_shadowed(reference, *block))
}
