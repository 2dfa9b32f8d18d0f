use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::{callee_of, path_of};
use crate::rules::{RUNTIME_PACKAGE, TARGETS};
use crate::source_file::SourceFile;

fn runtime_name_at(node: Node) -> Option<Text> {
    path_of(node)?.import_at().filter(|imported| imported.source == RUNTIME_PACKAGE).map(|imported| imported.name)
}

pub fn runtime_call_name(node: Node) -> Option<Text> {
    if node.is(Kind::Call) { runtime_name_at(callee_of(node)) } else { None }
}

pub fn find_mentions(name: &str, SourceFile { outline, .. }: &SourceFile) -> Vec<Node> {
    let mention_at = |reference: &Node| {
        reference.imported().filter(|imported| imported.source == RUNTIME_PACKAGE)?;
        let mention = reference.lineage().take(2).find(|node| runtime_name_at(*node) == Some(name))?;
        Some(
            mention
                .lineage()
                .skip(1)
                .take(2)
                .find(|node| node.is(Kind::Call) && callee_of(*node) == mention)
                .unwrap_or(mention),
        )
    };
    outline.references.iter().filter_map(mention_at).collect()
}

pub fn find_compiled_functions(SourceFile { outline, .. }: &SourceFile) -> Vec<Node> {
    let is_cache = |call: &&Node| {
        path_of(callee_of(**call))
            .and_then(|path| path.root.imported())
            .is_some_and(|imported| TARGETS.compiler_packages.contains(&imported.source))
    };
    let mut functions: Vec<Node> =
        outline.calls.iter().filter(is_cache).map(|call| call.parent_of().parent_of()).collect();
    if !functions.is_empty() {
        let is_hoisted = |node: &&Node| {
            node.text() == "function"
                && node.child(0).text().trim_end_matches(|last: char| last.is_ascii_digit()) == "_temp"
        };
        functions.extend(outline.program.children().iter().filter(is_hoisted));
    }
    functions
}

pub fn is_within(functions: &[Node], node: Node) -> bool {
    functions.iter().any(|function| function.contains(node))
}
