use std::collections::{HashMap, HashSet};
use std::mem::take;

use crate::term::{Capture, CaptureUse, Term, TermKind};

pub fn held_by(term: &mut Term) -> Vec<&mut Capture> {
    let holds_parts = match term.kind {
        TermKind::Array | TermKind::Field => true,
        TermKind::Object => {
            term.parts.iter().filter_map(Term::field_name).collect::<HashSet<_>>().len() == term.parts.len()
        }
        _ => false,
    };
    if holds_parts {
        term.parts.iter_mut().flat_map(held_by).collect()
    } else {
        Vec::from_iter(term.capture.as_deref_mut())
    }
}

/// Gives `None` in the place of each capture that another one now stands for.
pub fn merge_captures(held: Vec<&mut Capture>, mut captures: Vec<Capture>) -> Vec<Option<Capture>> {
    let held_count = held.len();
    let mut by_path: HashMap<String, usize> =
        held.iter().enumerate().map(|(index, capture)| (capture.path.path_key(), index)).collect();
    let mut all: Vec<&mut Capture> = held.into_iter().map(|capture| &mut *capture).chain(&mut captures).collect();
    let mut is_kept = vec![true; all.len()];
    for index in held_count..all.len() {
        let first = *by_path.entry(all[index].path.path_key()).or_insert(index);
        let Ok([earlier, capture]) = all.get_disjoint_mut([first, index]) else { continue };
        if capture.usage > earlier.usage {
            (earlier.usage, earlier.method) = (capture.usage, capture.method);
        }
        if earlier.inputs.is_empty() {
            earlier.inputs = take(&mut capture.inputs);
        }
        earlier.feeds_signal &= capture.feeds_signal;
        is_kept[index] = false;
    }
    for index in held_count..all.len() {
        if !is_kept[index] || all[index].usage == CaptureUse::Service {
            continue;
        }
        let mut prefixes = all[index].path.prefix_keys();
        prefixes.pop();
        let mut wholes = prefixes.iter().filter_map(|key| by_path.get(key).copied());
        if let Some(whole) = wholes.find(|other| all[*other].usage == CaptureUse::Value && all[*other].label.is_none())
        {
            let part = all[index].clone();
            all[whole].inputs.push(part);
            is_kept[index] = false;
        }
    }
    captures.into_iter().zip(&is_kept[held_count..]).map(|(capture, is_kept)| is_kept.then_some(capture)).collect()
}

pub fn paths_where_all(captures: &[Capture], test: impl Fn(&Capture) -> bool) -> HashSet<String> {
    let failed: HashSet<String> =
        captures.iter().filter(|capture| !test(capture)).map(|capture| capture.path.path_key()).collect();
    captures.iter().map(|capture| capture.path.path_key()).filter(|key| !failed.contains(key)).collect()
}
