use super::function::is_skip_token;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{path_of, unwrap_memo};
use crate::outline::values::value_at;

pub fn context_of(function: Node) -> Option<Node> {
    function.parameters_of().first().copied().filter(|_| function.is_function())
}

pub fn default_page_of(function: Node) -> Option<Node> {
    let target = context_of(function)?.find_property("pageParam")?.child(1);
    target.is(Kind::Default).then(|| target.child(1))
}

fn may_be_key(node: Node) -> bool {
    node.key_name().is_none_or(|name| name == "queryKey")
}

pub fn reads_key(node: Node) -> bool {
    if node.is(Kind::Conditional) {
        return node.after_first().iter().any(|branch| reads_key(unwrap_memo(*branch)));
    }
    let defined = path_of(node)
        .map(|path| path.resolve_alias())
        .map_or(Some(node), |resolved| value_at(&resolved).filter(|_| resolved.root.exported_as().is_none()));
    let Some(function) = defined.filter(|function| function.is_function()) else { return !is_skip_token(node) };
    if function.has_descendant(|node| {
        node.text() == "arguments" && node.binding().is_some_and(|binding| binding.scope == function)
    }) {
        return true;
    }
    let Some(context) = context_of(function) else { return false };
    let Some(binding) = context.binding() else { return takes_key(context) };
    binding.references.borrow().iter().any(|reference| match reference.parent_of() {
        parent if parent.is(Kind::Declare) => takes_key(parent.child(0)),
        parent => !parent.is(Kind::Member) || may_be_key(parent),
    })
}

pub fn reads_context(function: Node, name: &str) -> bool {
    context_of(function).map(Node::targets_of).unwrap_or_default().into_iter().filter_map(Node::binding).any(
        |binding| {
            let field = binding.selector_of().steps.first().copied();
            binding
                .references
                .borrow()
                .iter()
                .any(|reference| field.or_else(|| reference.parent_of().key_name()) == Some(name))
        },
    )
}

fn takes_key(pattern: Node) -> bool {
    if pattern.is(Kind::Default) {
        return takes_key(pattern.child(0));
    }
    !pattern.is(Kind::ObjectPattern) || pattern.children().iter().any(|part| part.is(Kind::Spread) || may_be_key(*part))
}
