use super::likely_names::is_credential;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::{Path, path_of};
use crate::outline::values::value_at;
use crate::outline::words::words_of;
use crate::read::globals::{is_platform_global, spelling_of};
use crate::read::secrets::{feeds_secret_field, is_secret_field};
use crate::rules::{LIMITS, NAMES};

pub fn holds_credential(start: &Path) -> bool {
    let is_named_so = |path: &Path| names_credential(&[path.last_name_of()]) || names_credential(&names_along(path));
    if is_named_so(start) {
        return true;
    }
    let mut pending = Vec::from_iter(value_at(start));
    let mut next = 0;
    while let Some(&node) = pending.get(next).filter(|_| pending.len() <= LIMITS.hops) {
        next += 1;
        let path = path_of(node);
        if path.as_ref().map_or_else(|| names_credential(&spelling_of(node)), is_named_so) {
            return true;
        }
        for part in path.map_or_else(|| text_parts_of(node).to_vec(), |path| Vec::from_iter(value_at(&path))) {
            if !pending.contains(&part) {
                pending.push(part);
            }
        }
    }
    false
}

pub fn find_environment_keys(arguments: &[Node]) -> Vec<Diagnostic> {
    let is_exposed = |path: &Path| {
        is_platform_global(path.root) && is_environment_key(&names_along(path)) && !feeds_secret_field(path.root)
    };
    let exposed = arguments.iter().filter_map(|argument| path_of(*argument)).filter(is_exposed);
    exposed.map(|path| diagnose("secret-in-key", path.root, &[&path.show_path()])).collect()
}

fn names_along(Path { root, steps }: &Path) -> Vec<Text> {
    let own = vec![root.text()];
    let (source, name) = match (root.binding(), root.imported()) {
        (None, _) => (vec![], own),
        (_, Some(imported)) => (vec![imported.source], own),
        (Some(binding), None) => (
            binding.initialiser_of().map(spelling_of).unwrap_or_default(),
            Some(binding.selector_of().steps).filter(|fields| !fields.is_empty()).unwrap_or(own),
        ),
    };
    [source, name, steps.clone()].concat()
}

fn text_parts_of(node: Node) -> &'static [Node] {
    let is_text = node.is(Kind::Template) || (node.is(Kind::Binary) && node.text() == "+");
    match node.kind() {
        Kind::Conditional => node.after_first(),
        Kind::Logical if node.text() == "&&" => node.after_first(),
        Kind::Logical => node.children(),
        _ if is_text && !node.children().iter().any(|part| part.text().ends_with("earer ")) => node.children(),
        _ => &[],
    }
}

fn names_credential(spelling: &[Text]) -> bool {
    let name = spelling.last().copied().unwrap_or_default();
    let is_wrapped = words_of(name).split_last().is_some_and(|(last, subject)| {
        NAMES.secret_suffixes.has(last)
            && (subject.last().is_some_and(|word| word == "auth") || is_secret_field(&subject.join("_")))
    });
    is_credential(name) || is_wrapped || is_environment_key(spelling)
}

fn is_environment_key(spelling: &[Text]) -> bool {
    let Some((name, owners)) = spelling.split_last() else { return false };
    let words = words_of(name);
    owners.iter().flat_map(|owner| words_of(owner)).any(|word| word == "env")
        && (words.last().is_some_and(|word| word == "key") || is_credential(name))
        && !words.iter().any(|word| NAMES.public_words.has(word))
}
