use super::edits::{Action, Edits};
use super::key::{completion_of, namespace_of, with_prefix, write_choice, write_completion};
use super::values::Planner;
use super::watch::write_watch;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::flow::{Candidate, candidates_of};
use crate::find::sites::{KeySpread, Site};
use crate::outline::node::Kind;
use crate::outline::paths::{called_name, callee_of, path_of};
use crate::reactive::read::Tracking;
use crate::reactive::write::{guard_options, spread_helper, write_live_key};
use crate::read::site::{Completion, Outcome, Reading};
use crate::term::{Term, TermKind, field_term, group, leaf};

fn original() -> Term {
    leaf(TermKind::Original, "")
}

pub fn plan_site(Reading { site, outcome, .. }: &Reading, planner: &mut Planner) -> Option<Diagnostic> {
    let runtime = planner.file.options.runtime;
    let is_marked = site.escapes && runtime;
    match outcome {
        Outcome::Untouched(_) => {}
        Outcome::Completed(completion) => plan_completion(completion, site, is_marked, planner),
        Outcome::Generated(choice, tracking) => {
            planner.tracking.clone_from(tracking);
            let under =
                site.prefix.filter(|prefix| !prefix.arguments_of().is_empty()).map(|_| leaf(TermKind::Arguments, ""));
            let prefix = under.into_iter().chain(namespace_of(planner));
            let mut built = with_prefix(prefix, write_choice(choice, site, planner));
            if let Some(tracking) = planner.tracking.take() {
                let watch = write_watch(&tracking, site.anchor, planner);
                built = write_live_key(built, watch, &tracking, &mut planner.edits);
            }
            let key = if is_marked { planner.edits.call("$generated", vec![built]) } else { built };
            if !runtime {
                return place_bare_key(key, site, &mut planner.edits);
            }
            place_key(key, site, tracking.as_ref(), planner);
        }
    }
    None
}

fn plan_completion(completion: &Completion, site: &Site, is_marked: bool, planner: &mut Planner) {
    let parts = completion_of(completion, planner);
    let tail = write_completion(&parts, site.anchor, planner);
    let edits = &mut planner.edits;
    if is_marked && !parts.front.is_empty() {
        let marked = edits.call("$generated", vec![original()]);
        edits.add(Action::Replace, completion.key, vec![marked]);
    }
    edits.add(Action::Prepend, completion.key, parts.front);
    edits.add(Action::Append, completion.key, tail);
}

fn put_key(key: Term, site: &Site, edits: &mut Edits) {
    match site.key {
        Some(written) => edits.add(Action::Replace, written, vec![key]),
        None => edits.add(Action::Prepend, site.anchor, vec![field_term("queryKey", key)]),
    }
}

fn place_key(key: Term, site: &Site, tracking: Option<&Tracking>, Planner { file, edits, .. }: &mut Planner) {
    let mut inherit = |spread: &KeySpread| {
        edits.call(
            spread_helper("$inherit", file),
            std::iter::once(original()).chain(spread.is_last.then(|| leaf(TermKind::Keyword, "true"))).collect(),
        )
    };
    let inherited: Vec<Term> = site.spreads.iter().map(&mut inherit).collect();
    if site.is_wrapped {
        let members = vec![field_term("queryKey", key), group(TermKind::Spread, inherited)];
        let mut options = group(TermKind::Object, members);
        if let Some(tracking) = tracking {
            options = guard_options(options, tracking, edits);
        }
        return edits.add(Action::Replace, site.anchor, vec![options]);
    }
    put_key(key, site, edits);
    for (spread, code) in site.spreads.iter().zip(inherited) {
        edits.add(Action::Replace, spread.value, vec![code]);
    }
    if let Some(tracking) = tracking {
        let options = guard_options(original(), tracking, edits);
        edits.add(Action::Replace, site.anchor, vec![options]);
    }
}

fn place_bare_key(key: Term, site: &Site, edits: &mut Edits) -> Option<Diagnostic> {
    let earlier = || site.spreads.iter().filter(|spread| !spread.is_last);
    let overridden = earlier().rfind(|spread| brings_generated_key(spread)).map(|spread| spread.value);
    match if site.is_wrapped { Some(site.anchor) } else { overridden.filter(|_| site.prefix.is_none()) } {
        Some(options) => {
            let members = vec![group(TermKind::Spread, vec![original()]), field_term("queryKey", key)];
            edits.add(Action::Replace, options, vec![group(TermKind::Object, members)]);
        }
        None => put_key(key, site, edits),
    }

    let is_imported = |KeySpread { value, .. }: &&KeySpread| {
        path_of(if value.is(Kind::Call) { callee_of(*value) } else { *value })
            .is_some_and(|path| path.root.imported().is_some())
    };
    let lack = "this function's name if the spread brings a generated key, which `runtime: false` cannot detect";
    earlier().find(is_imported).map(|doubtful| diagnose("missing-dependency", doubtful.value, &[lack]))
}

fn brings_generated_key(KeySpread { value, .. }: &KeySpread) -> bool {
    candidates_of(*value).into_iter().all(|Candidate { node, .. }| {
        let options =
            if matches!(called_name(node), "queryOptions" | "infiniteQueryOptions") { node.child(1) } else { node };
        options.is(Kind::Object)
            && options.find_property("queryFn").is_some()
            && options.find_property("queryKey").is_none()
    })
}
