use super::accessors::{ACCESSOR, MAYBE_ACCESSOR, is_accounted_for};
use super::framework::Framework;
use super::read::Tracking;
use super::state::{is_live, is_read_before, variable_made_from};
use crate::outline::node::{Node, Text, keep};
use crate::outline::paths::{Path, is_accessor_step};
use crate::outline::reach::is_shadowed;
use crate::plan::edits::{Action, Edits};
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Term, TermKind as Kind, group, leaf, term};

fn original() -> Term {
    leaf(Kind::Original, "")
}

fn thunk(body: Term) -> Term {
    group(Kind::Thunk, vec![body])
}

fn pin_name(edits: &mut Edits) -> String {
    edits.parameter("$pin")
}

fn pinned(slot: usize, read: Term, edits: &mut Edits) -> Term {
    group(Kind::Call, vec![leaf(Kind::Generated, &pin_name(edits)), leaf(Kind::Number, &slot.to_string()), thunk(read)])
}

pub fn write_steps(start: Term, steps: &[Text], file: &SourceFile, edits: &mut Edits) -> Term {
    let root = start.node;
    steps.iter().enumerate().fold(start, |object, (index, &step)| match step {
        _ if file.framework.is_none() || !is_accessor_step(step) => term(Kind::Optional, step, vec![object]),
        ACCESSOR if object.kind == Kind::Optional => edits.call("$toValue", vec![object]),
        ACCESSOR => group(Kind::Call, vec![object]),
        MAYBE_ACCESSOR => {
            let is_member = object.kind == Kind::Optional;
            let name = leaf(Kind::String, if is_member { &object.text } else { "" });
            let owner = if is_member && index == steps.len() - 1 { object.parts.clone() } else { vec![] };
            let path = root.map(|root| Path { root, steps: steps[..=index].to_vec() });
            let is_quiet = path.zip(file.framework).is_some_and(|(path, framework)| is_accounted_for(&path, framework));
            edits.call(if is_quiet { "$quietSignal" } else { "$signal" }, [vec![object, name], owner].concat())
        }
        _ => edits.call(keep(format!("${}", &step[1..step.len() - 1])), vec![object]),
    })
}

pub fn write_tracked(
    code: Term,
    path: &Path,
    anchor: Node,
    tracking: Option<&Tracking>,
    file: &SourceFile,
    edits: &mut Edits,
) -> Term {
    let Some(Tracking { framework, pins, .. }) = tracking else { return code };
    let can_change = !path.steps.is_empty() || is_live(path, framework, file);
    if let Some(made) = variable_made_from(path.root)
        && is_read_before(path.root, anchor)
        && can_change
        && !is_shadowed(made, anchor)
    {
        let variable = Term { node: Some(made), ..leaf(Kind::Variable, made.text()) };
        return edits.call("$once", vec![variable, leaf(Kind::String, &path.show_path()), thunk(code)]);
    }
    match pins.iter().position(|pin| pin.key == path.path_key()) {
        Some(slot) => pinned(slot, code, edits),
        None => code,
    }
}

pub fn write_opened(
    code: Term,
    Capture { usage, method, opens_store, .. }: &Capture,
    is_tracked: bool,
    file: &SourceFile,
    edits: &mut Edits,
) -> Term {
    let is_tested = matches!(usage, CaptureUse::Truth | CaptureUse::Falsy);
    let named = (!method.is_empty() && *usage != CaptureUse::Value).then(|| leaf(Kind::String, method));
    let is_wanted = |framework: &&Framework| !is_tested && (framework.opens_values || (is_tracked && named.is_some()));
    let Some(framework) = file.framework.filter(is_wanted) else { return code };
    let args = [edits.helper(framework.runtime), code].into_iter().chain(named.clone()).collect();
    let opened = edits.call("$plain", args);
    if *opens_store { edits.call("$store", std::iter::once(opened).chain(named).collect()) } else { opened }
}

pub fn write_opened_part(code: Term, file: &SourceFile, edits: &mut Edits) -> Term {
    let Some(framework) = file.framework.filter(|framework| framework.has_stores) else { return code };
    let args = vec![edits.helper(framework.runtime), code];
    edits.call("$plain", args)
}

/// The part of a shared capture's path that `write_shared` is given as code.
pub fn start_of_shared(Capture { path, reader, .. }: &Capture) -> Path {
    if *reader == "$fromStore" { Path::bare(path.root) } else { path.clone() }
}

pub fn write_shared(
    start: Term,
    Capture { path, reader, method, is_secret, .. }: &Capture,
    file: &SourceFile,
    edits: &mut Edits,
) -> Term {
    let names = match *reader {
        "$shared" => std::slice::from_ref(method),
        "$fromStore" => &path.steps[..],
        _ => &[],
    };
    let mut args = vec![edits.helper(file.framework.map_or("", |framework| framework.runtime)), thunk(start)];
    args.extend(names.iter().map(|name| leaf(Kind::String, name)));
    let mut list = edits.call(reader, args);
    if *is_secret {
        list = group(Kind::Call, vec![term(Kind::Member, "map", vec![list]), edits.helper("$secret")]);
    }
    group(Kind::Spread, vec![list])
}

pub fn write_live_key(
    key: Term,
    watch: Option<Term>,
    Tracking { framework, .. }: &Tracking,
    edits: &mut Edits,
) -> Term {
    let mut args = vec![edits.helper(framework.runtime), term(Kind::Thunk, &pin_name(edits), vec![key])];
    args.extend(watch);
    edits.call("$live", args)
}

pub fn guard_options(options: Term, Tracking { region, pins, .. }: &Tracking, edits: &mut Edits) -> Term {
    for (slot, pin) in pins.iter().enumerate() {
        for read in pin.reads.iter().filter(|read| Some(**read) != *region) {
            let code = pinned(slot, original(), edits);
            edits.add(Action::Replace, *read, vec![code]);
        }
    }
    if let Some(region) = region {
        let make = term(Kind::Thunk, &pin_name(edits), vec![original()]);
        let code = edits.call("$pinned", vec![make]);
        edits.add(Action::Replace, *region, vec![code]);
    }
    edits.call("$guard", vec![options])
}

pub fn spread_helper(name: Text, SourceFile { framework, .. }: &SourceFile) -> Text {
    if framework.is_some_and(|framework| framework.key_follows) { keep(format!("{name}Live")) } else { name }
}
