use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::Path;
use crate::outline::words::starts_lowercase;
use crate::rules::NAMES;

pub const KEYWORD_GLOBALS: [Text; 3] = ["undefined", "NaN", "Infinity"];

pub fn global_names_of(Path { root, steps }: &Path) -> Vec<Text> {
    if NAMES.global_objects.has(root.text()) && !steps.is_empty() {
        steps.clone()
    } else {
        [&[root.text()], &steps[..]].concat()
    }
}

pub fn spelling_of(node: Node) -> Vec<Text> {
    if matches!(node.kind(), Kind::Variable | Kind::Meta) {
        return vec![node.text()];
    }
    let mut spelling = if node.is(Kind::Member) { spelling_of(node.child(0)) } else { vec![] };
    if !spelling.is_empty() {
        spelling.push(node.key_name().unwrap_or_default());
    }
    spelling
}

pub fn is_platform_global(root: Node) -> bool {
    let text = root.text();
    let is_listed =
        || NAMES.language_globals.has(text) || NAMES.platform_globals.has(text) || NAMES.global_objects.has(text);
    root.binding().is_none() && (is_listed() || text == "this" || KEYWORD_GLOBALS.contains(&text))
}

pub fn is_browser_state(path: &Path, is_data: bool) -> bool {
    if !is_platform_global(path.root) {
        return false;
    }
    let names = global_names_of(path);
    let first = names.first().copied().unwrap_or_default();
    let pair = format!("{first}.{}", names.get(1).unwrap_or(&""));
    if NAMES.fixed_browser_state.has(&pair) {
        return false;
    }
    if NAMES.browser_state.has(first) || NAMES.browser_state.has(&pair) {
        return true;
    }
    let is_known = NAMES.platform_globals.has(first) || NAMES.global_objects.has(first);
    path.root.text() == "window" && !is_known && is_data && starts_lowercase(first)
}
