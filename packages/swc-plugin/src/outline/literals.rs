use swc_core::atoms::wtf8::Wtf8;

use super::node::{Kind, Node, keep, make_leaf, make_node};

pub fn lower_text(value: &str) -> Node {
    make_leaf(Kind::String, keep(value))
}

pub fn lower_string(value: &Wtf8) -> Node {
    if let Some(text) = value.as_str() {
        return lower_text(text);
    }
    let escaped: String = value
        .code_points()
        .map(|point| point.to_char().map_or_else(|| format!("\\u{:x}", point.to_u32()), String::from))
        .collect();
    make_leaf(Kind::Unknown, keep(escaped))
}

/// As JavaScript's `String(value)` writes it.
pub fn number_text(value: f64) -> String {
    ryu_js::Buffer::new().format(value).to_owned()
}

pub fn lower_number(value: f64) -> Node {
    if value < 0.0 {
        return make_node(Kind::Unary, "-", vec![lower_number(-value)]);
    }
    make_leaf(if value.is_finite() { Kind::Number } else { Kind::Keyword }, keep(number_text(value)))
}
