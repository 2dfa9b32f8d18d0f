use crate::outline::node::{BindingKind, Kind};
use crate::outline::paths::Path;
use crate::outline::words::{starts_uppercase, words_of};
use crate::rules::NAMES;

pub fn is_named_like_code(name: &str) -> bool {
    match &words_of(name)[..] {
        [] => false,
        [only] => NAMES.service_words.has(only),
        [first, .., last] => NAMES.service_words.has(last) || NAMES.service_suffixes.has(last) || first == "on",
    }
}

pub fn is_credential(name: &str) -> bool {
    let words = words_of(name);
    let Some((last, others)) = words.split_last() else { return false };
    let is_named = NAMES.credential_words.has(last)
        || (last == "key" && others.last().is_some_and(|word| NAMES.credential_key_words.has(word)));
    is_named && !others.iter().any(|word| NAMES.harmless_words.has(word))
}

pub fn is_named_like_prop(path: &Path) -> bool {
    let (Some(binding), &[method]) = (path.binding(), &path.steps[..]) else { return false };
    if binding.kind != BindingKind::Parameter || binding.identifier.parent_of().is(Kind::Property) {
        return false;
    }
    if NAMES.data_methods.has(method) || NAMES.collection_methods.has(method) {
        return false;
    }
    let component = binding.declaration.parent_of().parent_of();
    NAMES.props_names.has(binding.name) || (component.is(Kind::Declare) && starts_uppercase(component.child(0).text()))
}

pub fn gets_credential(name: &str) -> bool {
    is_credential(name) || words_of(name).iter().any(|word| word == "auth" || NAMES.credential_words.has(word))
}

pub fn is_named_like_constant(Path { root, steps }: &Path) -> bool {
    starts_uppercase(root.text()) || steps.iter().any(|name| starts_uppercase(name))
}
