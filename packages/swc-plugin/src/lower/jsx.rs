use swc_core::atoms::wtf8::Wtf8;
use swc_core::ecma::ast::*;

use super::expression::{is_too_deep, lower, lower_name, property, spread, unknown};
use crate::outline::literals::{lower_string, lower_text};
use crate::outline::node::{Kind, Node, make_leaf, make_node, none};

fn jsx_name(name: &JSXNamespacedName) -> Node {
    lower_text(&format!("{}:{}", name.ns.sym, name.name.sym))
}

fn lower_jsx_member(tag: &JSXMemberExpr) -> Node {
    let object = match &tag.obj {
        JSXObject::JSXMemberExpr(inner) => lower_jsx_member(inner),
        JSXObject::Ident(name) => lower_name(name),
        _ => unknown(),
    };
    make_node(Kind::Member, "", vec![object, lower_text(&tag.prop.sym)])
}

fn lower_jsx_tag(tag: &JSXElementName) -> Node {
    match tag {
        JSXElementName::Ident(name)
            if name.sym.starts_with(|first: char| first.is_ascii_lowercase()) || name.sym.contains('-') =>
        {
            lower_text(&name.sym)
        }
        JSXElementName::Ident(name) => lower_name(name),
        JSXElementName::JSXMemberExpr(member) => lower_jsx_member(member),
        JSXElementName::JSXNamespacedName(name) => jsx_name(name),
        _ => unknown(),
    }
}

fn lower_jsx_container(container: &JSXExprContainer, depth: usize) -> Option<Node> {
    match &container.expr {
        JSXExpr::Expr(expression) => Some(lower(expression, depth)),
        _ => None,
    }
}

fn lower_jsx_attribute(attribute: &JSXAttrOrSpread, depth: usize) -> Node {
    let JSXAttr { name, value, .. } = match attribute {
        JSXAttrOrSpread::JSXAttr(attribute) => attribute,
        JSXAttrOrSpread::SpreadElement(SpreadElement { expr, .. }) => return spread(lower(expr, depth)),
        _ => return unknown(),
    };
    let key = match name {
        JSXAttrName::Ident(name) => lower_text(&name.sym),
        JSXAttrName::JSXNamespacedName(name) => jsx_name(name),
        _ => unknown(),
    };
    let value = match value {
        Some(JSXAttrValue::Str(string)) => Some(lower_string(&string.value)),
        Some(JSXAttrValue::JSXExprContainer(container)) => lower_jsx_container(container, depth),
        Some(JSXAttrValue::JSXElement(element)) => {
            Some(lower_jsx(Some(&element.opening), &element.children, depth + 1))
        }
        Some(JSXAttrValue::JSXFragment(fragment)) => Some(lower_jsx(None, &fragment.children, depth + 1)),
        _ => None,
    };
    property("", key, value.unwrap_or_else(none))
}

pub fn lower_jsx(opening: Option<&JSXOpeningElement>, children: &[JSXElementChild], depth: usize) -> Node {
    if is_too_deep(depth) {
        return make_leaf(Kind::TooDeep, "");
    }
    let attributes =
        opening.iter().flat_map(|opening| &opening.attrs).map(|attribute| lower_jsx_attribute(attribute, depth));
    let mut parts = vec![
        opening.map_or_else(none, |opening| lower_jsx_tag(&opening.name)),
        make_node(Kind::Object, "", attributes.collect()),
    ];
    parts.extend(children.iter().filter_map(|part| match part {
        JSXElementChild::JSXText(text) => lower_jsx_text(&text.value),
        JSXElementChild::JSXExprContainer(container) => {
            lower_jsx_container(container, depth).filter(|node| !is_blank(*node))
        }
        JSXElementChild::JSXSpreadChild(child) => Some(spread(lower(&child.expr, depth))),
        JSXElementChild::JSXElement(element) => Some(lower_jsx(Some(&element.opening), &element.children, depth + 1)),
        JSXElementChild::JSXFragment(fragment) => Some(lower_jsx(None, &fragment.children, depth + 1)),
        _ => None,
    }));
    make_node(Kind::Jsx, "", parts)
}

fn is_blank(node: Node) -> bool {
    node.is(Kind::String) && node.text().trim_matches(' ').is_empty()
}

fn lower_jsx_text(value: &Wtf8) -> Option<Node> {
    let text = value.to_string_lossy();
    let words: Vec<&str> = text.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty()).collect();
    (!words.is_empty()).then(|| lower_text(&words.join(" ")))
}
