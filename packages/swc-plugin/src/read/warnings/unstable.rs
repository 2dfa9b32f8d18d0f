use std::collections::{HashSet, VecDeque};

use crate::outline::node::{Binding, BindingKind, Kind, Node, Text};
use crate::outline::paths::{called_name, callee_of, is_hook_name, path_of};
use crate::outline::reach::runners_of;
use crate::outline::values::{field_of, value_at};
use crate::read::captures::changes::mutations_of;
use crate::read::globals::global_names_of;
use crate::rules::{LIMITS, NAMES};
use crate::term::Capture;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clock {
    Moving,
    Day,
}

pub fn clock_of(Capture { path, .. }: &Capture, anchor: Node) -> Option<Clock> {
    let mut runners = runners_of(anchor);
    let (mut helpers, mut seen) = (HashSet::new(), HashSet::new());
    let mut pending = VecDeque::from([(path.root, false)]);
    let mut clock = None;
    while let Some((node, was_cut)) = pending.pop_front() {
        let name = called_name(node);
        let is_cached = node.is(Kind::Assign) && !node.child(0).is_local();
        if node.is_function() || is_hook_name(name) || NAMES.coarse_times.has(name) || is_cached {
            continue;
        }
        if let Some(source) = source_name_of(node) {
            if !was_cut
                || !(source.ends_with("now") || source.starts_with("Temporal") || NAMES.clock_factories.has(&source))
            {
                return Some(Clock::Moving);
            }
            clock = Some(Clock::Day);
        }
        let is_cut = was_cut
            || is_day_cut(node)
            || node.binding().is_some_and(|binding| mutations_of(binding).into_iter().any(is_day_cut));
        let mut follow = |nodes: &[Node]| pending.extend(nodes.iter().map(|next| (*next, is_cut)));
        follow(node.children());

        if let Some(helper) =
            helper_called_by(node).filter(|helper| helpers.len() <= LIMITS.hops && helpers.insert(*helper))
        {
            follow(&helper.returns_of());
        }
        let Some(binding) =
            node.binding().filter(|binding| binding.is_local && seen.len() <= LIMITS.hops && seen.insert(*binding))
        else {
            continue;
        };
        let owner = binding.identifier.owner_of();
        let runs_each_time = runners.contains(&owner) && called_name(owner.parent_of()) != "useMemo";
        if runs_each_time || helpers.contains(&owner) {
            follow(&binding.sources_of());
        }
        if runs_each_time && binding.kind == BindingKind::Parameter {
            let given = given_to(binding, if node == path.root { &path.steps } else { &[] });
            runners.extend(given.iter().map(|argument| argument.owner_of()));
            follow(&given);
        }
    }
    clock
}

pub fn source_name_of(node: Node) -> Option<String> {
    let callee = matches!(node.kind(), Kind::Call | Kind::New).then(|| callee_of(node));
    let path = callee.and_then(path_of).filter(|path| !path.root.is_local())?;
    let name = if path.steps.is_empty() { called_name(node).to_owned() } else { global_names_of(&path).join(".") };
    (NAMES.random_sources.has(&name) || (NAMES.clock_factories.has(&name) && node.children().len() == 1))
        .then_some(name)
}

fn is_day_cut(node: Node) -> bool {
    let (first, second) = (node.child(1), node.child(2));
    match called_name(node) {
        _ if !node.is(Kind::Call) => false,
        "slice" | "substring" | "substr" => {
            first.text() == "0" && second.is(Kind::Number) && second.text().parse().is_ok_and(|end: f64| end <= 16.0)
        }
        "split" => first.text() == "T",
        "floor" | "trunc" => first.text() == "/" && first.child(1).text() != "1000",
        name if name.starts_with("set") && node.children().len() < 5 => false,
        name => match node.arguments_of().iter().find(|argument| argument.is(Kind::String)) {
            Some(pattern) if name.to_ascii_lowercase().contains("format") => {
                !pattern.text().contains(['s', 'S', 'x', 'X', 'T'])
            }
            _ => NAMES.day_cuts.has(name),
        },
    }
}

fn helper_called_by(node: Node) -> Option<Node> {
    let path = node.is(Kind::Call).then(|| path_of(callee_of(node)))??;
    value_at(&path.resolve_alias()).filter(|value| value.is_function())
}

fn given_to(parameter: Binding, steps: &[Text]) -> Vec<Node> {
    let function = parameter.identifier.owner_of();
    let index = function.parameters_of().iter().position(|pattern| pattern.contains(parameter.identifier));
    let factory = function.parent_of().child(0).binding().filter(|_| function.parent_of().is(Kind::Declare));
    let Some((index, factory)) = index.zip(factory) else { return vec![] };
    let steps = [&parameter.selector_of().steps, steps].concat();
    let given_at = |reference: &Node| {
        let call = reference.parent_of();
        let caller = call.owner_of();
        if !call.is(Kind::Call)
            || call.child(0) != *reference
            || !caller.is_function()
            || called_name(caller.parent_of()) == "useMemo"
        {
            return None;
        }
        let narrow =
            |value: Node, step: &Text| if value.is(Kind::Object) { field_of(value, step) } else { Some(value) };
        steps.iter().try_fold(call.child(index + 1), narrow).filter(|value| !value.is(Kind::None))
    };
    factory.references.borrow().iter().take(LIMITS.hops).filter_map(given_at).collect()
}
