use crate::outline::node::{Kind, Node};

pub fn hoisted_call_around(node: Node) -> Option<Node> {
    node.lineage().filter(|inner| inner.is_function()).find_map(|inner| {
        let call = Some(inner.parent_of()).filter(|call| call.is(Kind::Call))?;
        let method = call.method_of()?;
        (method == "hoisted" || (method == "mock" && call.child(2) == inner)).then_some(call)
    })
}

pub fn jest_mock_around(node: Node) -> Option<Node> {
    hoisted_call_around(node)
        .filter(|call| call.method_of() == Some("mock") && !matches!(call.child(0).child(0).text(), "vi" | "vitest"))
}

pub fn is_left_behind(reference: Node, anchor: Node) -> bool {
    hoisted_call_around(anchor)
        .zip(reference.binding())
        .is_some_and(|(call, binding)| !call.contains(binding.declaration))
}

pub fn mock_refusing(reference: Node, anchor: Node) -> Option<Node> {
    let is_allowed = reference.text().get(..4).is_some_and(|start| start.eq_ignore_ascii_case("mock"));
    jest_mock_around(anchor).filter(|call| !call.contains(reference) && !is_allowed)
}
