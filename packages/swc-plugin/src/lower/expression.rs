use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::class::lower_class;
use super::jsx::lower_jsx;
use super::pattern::{lower_assign_target, lower_pattern};
use super::restore::resource_of;
use super::statement::lower_body;
use crate::outline::literals::{lower_number, lower_string, lower_text, number_text};
use crate::outline::node::{Kind, Node, Source, Text, address_of, keep, make_leaf, make_node, none};
use crate::rules::LIMITS;

pub fn is_too_deep(depth: usize) -> bool {
    depth > LIMITS.depth + 50
}

/// A node that a later version of SWC added.
pub fn unknown() -> Node {
    make_leaf(Kind::Unknown, "")
}

fn unwrap(source: &Expr) -> &Expr {
    let mut inner = source;
    loop {
        inner = match inner {
            Expr::Paren(ParenExpr { expr, .. })
            | Expr::TsAs(TsAsExpr { expr, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | Expr::TsNonNull(TsNonNullExpr { expr, .. })
            | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. })
            | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
            | Expr::TsInstantiation(TsInstantiation { expr, .. }) => expr,
            _ => match resource_of(inner) {
                Some(resource) => resource,
                None => return inner,
            },
        }
    }
}

pub fn lower(source: &Expr, depth: usize) -> Node {
    if is_too_deep(depth) {
        return make_leaf(Kind::TooDeep, "");
    }
    let inner = unwrap(source);
    let node = lower_bare(inner, depth + 1);
    // Asking an unknown node for its span panics.
    let span = if node.is(Kind::Unknown) { DUMMY_SP } else { inner.span() };
    node.source.set(Source { span, address: address_of(inner), slot: address_of(source), ..node.source() });
    node
}

pub fn lower_optional(source: Option<&Expr>, depth: usize) -> Node {
    source.map_or_else(none, |source| lower(source, depth))
}

pub fn lower_name(name: &Ident) -> Node {
    let node = make_leaf(Kind::Variable, keep(name.sym.as_str()));
    node.source.set(Source { span: name.span, context: name.ctxt, ..Source::default() });
    node
}

fn lower_bare(source: &Expr, depth: usize) -> Node {
    let make = |kind: Kind, text: Text, parts: &[&Expr]| {
        make_node(kind, text, parts.iter().map(|part| lower(part, depth)).collect())
    };
    match source {
        Expr::Ident(name) => lower_name(name),
        Expr::This(_) => make_leaf(Kind::Variable, "this"),
        Expr::MetaProp(meta) => {
            make_leaf(Kind::Meta, if meta.kind == MetaPropKind::NewTarget { "new.target" } else { "import.meta" })
        }
        Expr::PrivateName(name) => lower_private(name),
        Expr::Lit(literal) => lower_literal(literal),
        Expr::Tpl(template) => match lower_template(template, false, depth) {
            parts if parts.len() == 1 => parts[0],
            parts => make_node(Kind::Template, "", parts),
        },
        Expr::TaggedTpl(tagged) => make_node(
            Kind::Tagged,
            "",
            [vec![lower(&tagged.tag, depth)], lower_template(&tagged.tpl, true, depth)].concat(),
        ),
        Expr::Array(array) => make_node(
            Kind::Array,
            "",
            array.elems.iter().map(|item| item.as_ref().map_or_else(none, |item| lower_element(item, depth))).collect(),
        ),
        Expr::Object(object) => {
            make_node(Kind::Object, "", object.props.iter().map(|member| lower_property(member, depth)).collect())
        }
        Expr::Member(member) => lower_member(member, "", depth),
        Expr::SuperProp(member) => lower_super_member(member, depth),
        Expr::OptChain(chain) => lower_chain(chain, depth),
        Expr::Call(call) => {
            let callee = match &call.callee {
                Callee::Expr(callee) => lower(callee, depth),
                Callee::Super(_) => make_leaf(Kind::Meta, "super"),
                _ => make_leaf(Kind::Meta, "import"),
            };
            lower_call(Kind::Call, "", callee, &call.args, depth)
        }
        Expr::New(call) => {
            lower_call(Kind::New, "", lower(&call.callee, depth), call.args.as_deref().unwrap_or_default(), depth)
        }
        Expr::Unary(unary) => make(Kind::Unary, unary.op.as_str(), &[&unary.arg]),
        Expr::Update(UpdateExpr { op, prefix, arg, .. }) => {
            make(Kind::Update, keep(if *prefix { format!("{op}x") } else { format!("x{op}") }), &[arg])
        }
        Expr::Bin(BinExpr { op, left, right, .. }) => {
            make(if op.may_short_circuit() { Kind::Logical } else { Kind::Binary }, op.as_str(), &[left, right])
        }
        Expr::Assign(assign) => make_node(
            Kind::Assign,
            assign.op.as_str(),
            vec![lower_assign_target(&assign.left, depth), lower(&assign.right, depth)],
        ),
        Expr::Cond(choice) => make(Kind::Conditional, "", &[&choice.test, &choice.cons, &choice.alt]),
        Expr::Seq(sequence) => {
            make_node(Kind::Sequence, "", sequence.exprs.iter().map(|part| lower(part, depth)).collect())
        }
        Expr::Await(awaited) => make(Kind::Await, "", &[&awaited.arg]),
        Expr::Yield(YieldExpr { arg, delegate, .. }) => {
            make_node(Kind::Yield, if *delegate { "*" } else { "" }, vec![lower_optional(arg.as_deref(), depth)])
        }
        Expr::Fn(function) => lower_function(&function.function, function.ident.as_ref(), depth),
        Expr::Arrow(arrow) => lower_arrow(arrow, depth),
        Expr::Class(class) => lower_class(&class.class, class.ident.as_ref(), depth),
        Expr::JSXElement(element) => lower_jsx(Some(&element.opening), &element.children, depth),
        Expr::JSXFragment(fragment) => lower_jsx(None, &fragment.children, depth),
        _ => unknown(),
    }
}

fn lower_literal(literal: &Lit) -> Node {
    match literal {
        Lit::Str(string) => lower_string(&string.value),
        Lit::Num(number) => lower_number(number.value),
        Lit::BigInt(number) => make_leaf(Kind::Bigint, keep(number.value.to_string())),
        Lit::Bool(boolean) => make_leaf(Kind::Keyword, if boolean.value { "true" } else { "false" }),
        Lit::Null(_) => make_leaf(Kind::Keyword, "null"),
        Lit::Regex(regex) => {
            let mut flags: Vec<char> = regex.flags.chars().collect();
            flags.sort_unstable();
            make_leaf(Kind::Regexp, keep(format!("/{}/{}", regex.exp, String::from_iter(flags))))
        }
        _ => unknown(),
    }
}

pub fn lower_private(name: &PrivateName) -> Node {
    make_leaf(Kind::Private, keep(name.name.as_str())).with_span(name.span)
}

fn lower_element(element: &ExprOrSpread, depth: usize) -> Node {
    let value = lower(&element.expr, depth);
    if element.spread.is_some() { spread(value) } else { value }
}

pub fn spread(value: Node) -> Node {
    make_node(Kind::Spread, "", vec![value])
}

pub fn property(text: Text, key: Node, value: Node) -> Node {
    make_node(Kind::Property, text, vec![key, value])
}

fn lower_call(kind: Kind, text: Text, callee: Node, args: &[ExprOrSpread], depth: usize) -> Node {
    make_node(
        kind,
        text,
        std::iter::once(callee).chain(args.iter().map(|argument| lower_element(argument, depth))).collect(),
    )
}

pub fn lower_chain(chain: &OptChainExpr, depth: usize) -> Node {
    let text = if chain.optional { "?." } else { "" };
    match &*chain.base {
        OptChainBase::Member(member) => lower_member(member, text, depth),
        OptChainBase::Call(call) => lower_call(Kind::Call, text, lower(&call.callee, depth), &call.args, depth),
        _ => unknown(),
    }
}

pub fn lower_member(member: &MemberExpr, text: Text, depth: usize) -> Node {
    let key = match &member.prop {
        MemberProp::Ident(name) => lower_text(&name.sym),
        MemberProp::PrivateName(name) => lower_private(name),
        MemberProp::Computed(key) => lower_computed_key(&key.expr, depth),
        _ => unknown(),
    };
    make_node(Kind::Member, text, vec![lower(&member.obj, depth), key])
}

pub fn lower_super_member(member: &SuperPropExpr, depth: usize) -> Node {
    let key = match &member.prop {
        SuperProp::Ident(name) => lower_text(&name.sym),
        SuperProp::Computed(key) => lower_computed_key(&key.expr, depth),
        _ => unknown(),
    };
    make_node(Kind::Member, "", vec![make_leaf(Kind::Meta, "super").with_span(member.obj.span), key])
}

pub fn lower_computed_key(key: &Expr, depth: usize) -> Node {
    let node = lower(key, depth);
    if matches!(node.kind(), Kind::Number | Kind::Bigint) {
        node.kind.set(Kind::String);
    }
    node
}

pub fn lower_key(key: &PropName, depth: usize) -> Node {
    match key {
        PropName::Ident(name) => lower_text(&name.sym).with_span(name.span),
        PropName::Str(name) => lower_string(&name.value).with_span(name.span),
        PropName::Num(number) => lower_text(&number_text(number.value)),
        PropName::BigInt(number) => lower_text(&number.value.to_string()),
        PropName::Computed(key) => lower_computed_key(&key.expr, depth),
        _ => unknown(),
    }
}

fn lower_property(member: &PropOrSpread, depth: usize) -> Node {
    let method = |text: Text, key: &PropName, function: &Function| {
        property(text, lower_key(key, depth), lower_function(function, None, depth + 1))
    };
    match member {
        PropOrSpread::Spread(SpreadElement { expr, .. }) => spread(lower(expr, depth)),
        PropOrSpread::Prop(prop) => match &**prop {
            Prop::Shorthand(name) => property("", lower_text(&name.sym).with_span(name.span), lower_name(name)),
            Prop::KeyValue(KeyValueProp { key, value }) => property("", lower_key(key, depth), lower(value, depth)),
            Prop::Method(MethodProp { key, function }) => method("", key, function),
            Prop::Getter(GetterProp { key, function, .. }) => method("get", key, function),
            Prop::Setter(SetterProp { key, function, .. }) => method("set", key, function),
            _ => unknown(),
        },
        _ => unknown(),
    }
}

fn lower_template(template: &Tpl, is_raw: bool, depth: usize) -> Vec<Node> {
    let mut parts = vec![];
    for (index, quasi) in template.quasis.iter().enumerate() {
        parts.push(match &quasi.cooked {
            Some(cooked) if !is_raw => lower_string(cooked),
            _ => lower_text(&quasi.raw.replace("\r\n", "\n").replace('\r', "\n")),
        });
        parts.extend(template.exprs.get(index).map(|expression| lower(expression, depth)));
    }
    parts
}

pub fn make_function(
    kind: Kind,
    (is_async, is_generator): (bool, bool),
    name: Node,
    parameters: Vec<Node>,
    body: Node,
) -> Node {
    let text = keep(format!("{}{}", if is_async { "async" } else { "" }, if is_generator { "*" } else { "" }));
    make_node(kind, text, vec![name, make_node(Kind::Parameters, "", parameters), body])
}

pub fn lower_function(function: &Function, name: Option<&Ident>, depth: usize) -> Node {
    let parameters = function.params.iter().map(|parameter| lower_pattern(&parameter.pat, depth)).collect();
    let body = function.body.as_ref().map_or_else(none, |body| lower_body(&body.stmts, depth));
    make_function(
        Kind::Function,
        (function.is_async, function.is_generator),
        name.map_or_else(none, lower_name),
        parameters,
        body,
    )
}

fn lower_arrow(arrow: &ArrowExpr, depth: usize) -> Node {
    let parameters = arrow.params.iter().map(|parameter| lower_pattern(parameter, depth)).collect();
    let body = match &*arrow.body {
        ArrowFunctionBody::FunctionBody(body) => lower_body(&body.stmts, depth),
        ArrowFunctionBody::Expr(result) => {
            make_node(Kind::Block, "", vec![make_node(Kind::Return, "", vec![lower(result, depth)])])
        }
        _ => unknown(),
    };
    make_function(Kind::Arrow, (arrow.is_async, false), none(), parameters, body)
}
