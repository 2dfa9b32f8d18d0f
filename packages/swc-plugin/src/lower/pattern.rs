use swc_core::ecma::ast::*;

use super::expression::{
    is_too_deep, lower, lower_chain, lower_key, lower_member, lower_name, lower_super_member, property, spread, unknown,
};
use crate::outline::literals::lower_text;
use crate::outline::node::{Kind, Node, make_leaf, make_node, none};

pub fn lower_pattern(pattern: &Pat, outer_depth: usize) -> Node {
    if is_too_deep(outer_depth) {
        return make_leaf(Kind::TooDeep, "");
    }
    let depth = outer_depth + 1;
    match pattern {
        Pat::Ident(name) => lower_name(name),
        Pat::Array(array) => lower_array_pattern(array, depth),
        Pat::Object(object) => lower_object_pattern(object, depth),
        Pat::Rest(rest) => spread(lower_pattern(&rest.arg, depth)),
        Pat::Assign(default) => lower_default(default, depth),
        Pat::Expr(target) => lower(target, outer_depth),
        _ => unknown(),
    }
}

pub fn lower_default(default: &AssignPat, depth: usize) -> Node {
    make_node(Kind::Default, "", vec![lower_pattern(&default.left, depth), lower(&default.right, depth)])
}

fn lower_array_pattern(array: &ArrayPat, depth: usize) -> Node {
    let items = array.elems.iter().map(|item| item.as_ref().map_or_else(none, |item| lower_pattern(item, depth)));
    make_node(Kind::ArrayPattern, "", items.collect())
}

fn lower_object_pattern(object: &ObjectPat, depth: usize) -> Node {
    let members = object.props.iter().map(|member| match member {
        ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
            property("", lower_key(key, depth), lower_pattern(value, depth))
        }
        ObjectPatProp::Assign(AssignPatProp { key, value, .. }) => {
            let name = lower_name(key);
            let target =
                value.as_ref().map_or(name, |value| make_node(Kind::Default, "", vec![name, lower(value, depth)]));
            property("", lower_text(&key.sym), target)
        }
        ObjectPatProp::Rest(rest) => spread(lower_pattern(&rest.arg, depth)),
        _ => unknown(),
    });
    make_node(Kind::ObjectPattern, "", members.collect())
}

pub fn lower_assign_target(target: &AssignTarget, depth: usize) -> Node {
    use SimpleAssignTarget as Simple;
    match target {
        AssignTarget::Pat(AssignTargetPat::Array(array)) => lower_array_pattern(array, depth),
        AssignTarget::Pat(AssignTargetPat::Object(object)) => lower_object_pattern(object, depth),
        AssignTarget::Simple(Simple::Ident(name)) => lower_name(name),
        AssignTarget::Simple(Simple::Member(member)) => lower_member(member, "", depth),
        AssignTarget::Simple(Simple::SuperProp(member)) => lower_super_member(member, depth),
        AssignTarget::Simple(Simple::OptChain(chain)) => lower_chain(chain, depth),
        AssignTarget::Simple(
            Simple::Paren(ParenExpr { expr, .. })
            | Simple::TsAs(TsAsExpr { expr, .. })
            | Simple::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | Simple::TsNonNull(TsNonNullExpr { expr, .. })
            | Simple::TsTypeAssertion(TsTypeAssertion { expr, .. }),
        ) => lower(expr, depth),
        _ => unknown(),
    }
}
