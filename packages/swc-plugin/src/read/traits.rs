use crate::file::File;
use crate::find::runtime_calls::runtime_call_name;
use crate::rules::NAMES;
use crate::syntax::bindings::constant_value_of;
use crate::syntax::node::{Binding, Node, Text};
use crate::syntax::paths::{Path, called_name, path_of};

pub const KEYWORD_GLOBALS: [Text; 3] = ["undefined", "NaN", "Infinity"];

pub fn global_names_of(Path { root, steps }: &Path) -> Vec<Text> {
    if NAMES.global_objects.has(root.text()) && !steps.is_empty() {
        steps.clone()
    } else {
        [&[root.text()], &steps[..]].concat()
    }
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

pub fn starts_lowercase(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_lowercase())
}

pub fn starts_uppercase(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
}

pub fn is_digits(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_ref(binding: Option<Binding>) -> bool {
    NAMES.ref_factories.has(called_name(constant_value_of(binding)))
}

pub fn is_plumbing(binding: Binding) -> bool {
    let hook = called_name(binding.initialiser_of());
    hook == "useQueryClient" || (NAMES.state_hooks.has(hook) && binding.selector_of().steps.first() == Some(&"1"))
}

pub fn is_unkeyed(Path { root, steps }: &Path, File { options, .. }: &File) -> bool {
    let name = if root.text() == "this" { steps.first().copied().unwrap_or_default() } else { root.text() };
    options.ignore.iter().any(|ignored| ignored == name)
        || constant_value_of(root.binding()).and_then(runtime_call_name) == Some("unkeyed")
}

pub fn is_skip_token(node: Node) -> bool {
    let Some(path) = path_of(node).map(|written| written.resolve_alias()) else { return false };
    let name = if path.binding().is_some() {
        path.import_at().map(|imported| imported.name)
    } else {
        Some(path.last_name_of())
    };
    name == Some("skipToken")
}

pub fn is_data_call(call: Node) -> bool {
    call.method_of().is_some_and(|method| {
        NAMES.data_methods.has(method) || (NAMES.predicate_methods.has(method) && call.child(1).is_function())
    })
}

pub fn is_named_like_code(name: &str) -> bool {
    match &words_of(name)[..] {
        [] => false,
        [only] => NAMES.service_words.has(only),
        [first, .., last] => NAMES.service_words.has(last) || NAMES.service_suffixes.has(last) || first == "on",
    }
}

pub fn words_of(name: &str) -> Vec<String> {
    let mut parted = String::new();
    let mut previous = '_';
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && (previous.is_ascii_lowercase() || previous.is_ascii_digit()) {
            parted.push('_');
        }
        parted.push(letter.to_ascii_lowercase());
        previous = letter;
    }
    parted
        .split(|letter: char| !letter.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}
