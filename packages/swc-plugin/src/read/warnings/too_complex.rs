use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Kind, Node};
use crate::rules::LIMITS;

pub fn too_complex(node: Option<Node>) -> Diagnostic {
    diagnose(
        "too-complex",
        node,
        &[&format!(
            "it nests over {} levels deep, or reaches over {} local helpers",
            LIMITS.depth, LIMITS.local_definitions
        )],
    )
}

pub fn first_name_around(too_deep: Node) -> Option<Node> {
    too_deep
        .lineage()
        .find(|statement| statement.parent_of().is(Kind::Program))?
        .find_descendant(&|node| node.is(Kind::Variable))
}
