use swc_core::ecma::ast::*;

use super::expression::{
    lower, lower_function, lower_key, lower_name, lower_optional, lower_private, make_function, unknown,
};
use super::pattern::{lower_default, lower_pattern};
use super::restore::{is_synthetic, restore_fields, restore_static_field};
use super::statement::lower_body;
use crate::outline::node::{Kind, Node, keep, make_leaf, make_node, none};

const MEMBER_ORDER: [Kind; 5] = [Kind::Method, Kind::ParameterField, Kind::Field, Kind::Static, Kind::Decorator];

pub fn lower_class(class: &Class, name: Option<&Ident>, outer_depth: usize) -> Node {
    let depth = outer_depth + 1;
    let decorators = class.decorators.iter().chain(class.body.iter().flat_map(decorators_of));
    let mut members: Vec<Node> =
        decorators.map(|decorator| make_node(Kind::Decorator, "", vec![lower(&decorator.expr, depth)])).collect();
    members.extend(class.body.iter().flat_map(|member| lower_member(member, depth)));
    members.sort_by_key(|member| MEMBER_ORDER.iter().position(|kind| member.is(*kind)));
    let head = vec![name.map_or_else(none, lower_name), lower_optional(class.super_class.as_deref(), depth)];
    make_node(Kind::Class, "", [head, members].concat())
}

fn decorators_of(member: &ClassMember) -> &[Decorator] {
    match member {
        ClassMember::Method(ClassMethod { function, .. })
        | ClassMember::PrivateMethod(PrivateMethod { function, .. }) => &function.decorators,
        ClassMember::ClassProp(ClassProp { decorators, .. })
        | ClassMember::PrivateProp(PrivateProp { decorators, .. })
        | ClassMember::AutoAccessor(AutoAccessor { decorators, .. }) => decorators,
        _ => &[],
    }
}

fn lower_member(member: &ClassMember, depth: usize) -> Vec<Node> {
    let method = |key: Node, function: &Function, kind: MethodKind, is_static: bool| {
        let kind = match kind {
            MethodKind::Getter => "get",
            MethodKind::Setter => "set",
            _ => "method",
        };
        let text = keep(format!("{}{kind}", if is_static { "static " } else { "" }));
        function.body.as_ref().map(|_| make_node(Kind::Method, text, vec![key, lower_function(function, None, depth)]))
    };
    let field = |key: Node, value: Option<&Expr>, is_static: bool| {
        let field = make_node(Kind::Field, "", vec![key, lower(value?, depth)]);
        Some(if is_static { make_node(Kind::Static, "", vec![field]) } else { field })
    };
    let lowered = match member {
        ClassMember::Constructor(constructor) => return lower_constructor(constructor, depth),
        ClassMember::Method(member) => {
            method(lower_key(&member.key, depth), &member.function, member.kind, member.is_static)
        }
        ClassMember::PrivateMethod(member) => {
            method(lower_private(&member.key), &member.function, member.kind, member.is_static)
        }
        ClassMember::ClassProp(member) => {
            field(lower_key(&member.key, depth), member.value.as_deref(), member.is_static)
        }
        ClassMember::PrivateProp(member) => {
            field(lower_private(&member.key), member.value.as_deref(), member.is_static)
        }
        ClassMember::AutoAccessor(member) => {
            let key = match &member.key {
                Key::Private(name) => lower_private(name),
                Key::Public(name) => lower_key(name, depth),
                _ => unknown(),
            };
            field(key, member.value.as_deref(), member.is_static)
        }
        ClassMember::StaticBlock(block) => {
            let body = lower_body(&block.body.stmts, depth);
            Some(make_node(Kind::Static, "", vec![restore_static_field(block, body).unwrap_or(body)]))
        }
        _ => None,
    };
    Vec::from_iter(lowered)
}

fn lower_constructor(constructor: &Constructor, depth: usize) -> Vec<Node> {
    let Some(body) = &constructor.body else { return vec![] };
    let mut members = vec![];
    let parameters: Vec<Node> = constructor
        .params
        .iter()
        .map(|parameter| match parameter {
            ParamOrTsParamProp::Param(parameter) => lower_pattern(&parameter.pat, depth),
            ParamOrTsParamProp::TsParamProp(TsParamProp { param, .. }) => {
                let pattern = match param {
                    TsParamPropParam::Ident(name) => lower_name(name),
                    TsParamPropParam::Assign(default) => lower_default(default, depth),
                    _ => unknown(),
                };
                members.extend(pattern.targets_of().iter().map(|name| make_leaf(Kind::ParameterField, name.text())));
                pattern
            }
            _ => unknown(),
        })
        .collect();
    let body = lower_body(&body.stmts, depth);
    members.extend(restore_fields(body, &parameters));
    if !is_synthetic(constructor.span) {
        let function = make_function(Kind::Function, (false, false), none(), parameters, body);
        members.push(make_node(Kind::Method, "constructor", vec![lower_key(&constructor.key, depth), function]));
    }
    members
}
