use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::words::words_of;
use crate::read::captures::collector::UnknownCode;
use crate::read::captures::walk::Role;
use crate::read::kinds::is_from_caller;
use crate::rules::NAMES;
use crate::term::{Capture, CaptureUse};

pub fn passed_functions(variables: &[Capture]) -> impl Iterator<Item = UnknownCode> {
    variables.iter().filter_map(|Capture { path, usage, .. }| {
        let name = path.last_name_of();
        let is_passed = *usage == CaptureUse::Value
            && is_from_caller(path)
            && words_of(name).last().is_some_and(|word| NAMES.function_words.has(word));
        is_passed.then(|| UnknownCode {
            path: path.clone(),
            is_function: true,
            role: if name == "queryFn" { Role::Main } else { Role::Other },
        })
    })
}

pub fn diagnose_unknown_code(UnknownCode { path, is_function, role }: &UnknownCode, has_fetch: bool) -> Diagnostic {
    let fetches = *role == Role::Main || path.last_name_of() == "queryFn" || (*role == Role::Fetch && !has_fetch);
    let is_fatal = *is_function && fetches && path.root.is_local();
    diagnose(if is_fatal { "opaque-query-fn" } else { "opaque-receiver" }, path.root, &[&path.show_path()])
}
