use std::collections::HashSet;

use super::arguments::{ArgumentScope, read_argument};
use super::fetch::Fetch;
use super::traits::{is_digits, is_skip_token};
use crate::rules::LIMITS;
use crate::syntax::bindings::constant_value_of;
use crate::syntax::node::{Kind, Node};
use crate::syntax::paths::{called_name, is_hook_name, path_of, unwrap_memo};
use crate::syntax::values::value_at;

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

pub fn find_key_element(function: Node) -> Option<Node> {
    let context = context_of(function)?;
    function.find_descendant(&|node| {
        let key = match node.kind() {
            Kind::Property => {
                return node.key_name() == Some("queryKey")
                    && node.child(1).is(Kind::ArrayPattern)
                    && context.contains(node);
            }
            Kind::Member if node.key_name().is_some_and(is_digits) => node.child(0),
            Kind::Declare if node.child(0).is(Kind::ArrayPattern) => node.child(1),
            _ => return false,
        };
        path_of(key).is_some_and(|path| {
            path.binding().is_some_and(|binding| {
                context.contains(binding.identifier)
                    && [binding.selector_of().steps, path.steps].concat() == ["queryKey"]
            })
        })
    })
}

pub fn reads_meta(function: Node) -> bool {
    context_of(function).map(Node::targets_of).unwrap_or_default().into_iter().filter_map(Node::binding).any(
        |binding| {
            let field = binding.selector_of().steps.first().copied();
            binding
                .references
                .borrow()
                .iter()
                .any(|reference| field.or_else(|| reference.parent_of().key_name()) == Some("meta"))
        },
    )
}

fn takes_key(pattern: Node) -> bool {
    if pattern.is(Kind::Default) {
        return takes_key(pattern.child(0));
    }
    !pattern.is(Kind::ObjectPattern) || pattern.children().iter().any(|part| part.is(Kind::Spread) || may_be_key(*part))
}

pub fn passes_through(function: Node, fetch: &Fetch, scope: &ArgumentScope) -> bool {
    if !function.is_function() {
        return true;
    }
    let (Some((last, statements)), Some(call)) = (function.body_of().children().split_last(), fetch.call) else {
        return false;
    };
    let parameters = function.child(1).targets_of().into_iter().filter_map(Node::binding);
    let has_defaults = parameters
        .flat_map(|binding| binding.selector_of().expressions)
        .any(|expression| expression.has_descendant(|node| node.is(Kind::Variable)));
    if !last.is(Kind::Return) || function.text().ends_with('*') || !call.is(Kind::Call) || has_defaults {
        return false;
    }

    let mut carriers = HashSet::from([call]);
    let mut result = Some(last.child(0));
    while let Some(carrier) = result.filter(|carrier| carriers.insert(*carrier)) {
        result = if carrier.is(Kind::Await) { Some(carrier.child(0)) } else { constant_value_of(carrier.binding()) };
    }
    result == Some(call)
        && statements.iter().all(|statement| {
            let is_simple = || {
                statement.child(0).targets_of().iter().all(|target| {
                    target.binding().is_some_and(|binding| !binding.is_reassigned() && binding.selector_of().is_exact)
                })
            };
            statement.is(Kind::Declare)
                && (carriers.contains(&statement.child(1))
                    || (is_simple() && !read_argument(statement.child(1), scope).value.is_unsafe()))
        })
}
