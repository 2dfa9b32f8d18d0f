use super::arguments::{ArgumentScope, read_arguments};
use crate::outline::paths::{called_name, is_hook_name};
use crate::read::fetch::look_through::Via;
use crate::read::fetch::origin::OriginKind;
use crate::term::{Term, TermKind, group, leaf};

pub fn read_via(helpers: &[Via], scope: &ArgumentScope) -> Option<Vec<Term>> {
    let mut values = vec![];
    for Via { call, origin, others, .. } in helpers {
        let read = read_arguments(others, scope);
        let is_exact = read
            .iter()
            .all(|argument| !argument.value.is_unsafe() && !argument.needs_id && argument.page_places.is_empty());
        if origin.kind != OriginKind::Shared || !is_exact {
            return None;
        }
        let name = leaf(TermKind::String, origin.name.as_deref()?);
        let terms: Vec<Term> = read.into_iter().filter_map(|argument| argument.value.into_term()).collect();
        if !terms.is_empty() {
            values.push(group(TermKind::Array, [vec![name], terms].concat()));
        } else if !is_hook_name(called_name(*call)) {
            values.push(name);
        }
    }
    Some(values)
}
