use std::collections::HashSet;

use super::changes::mutations_of;
use super::collector::{Collector, QueryScope};
use super::merge::merge_captures;
use super::module_definitions::summary_of;
use super::walk::{Role, Use};
use crate::find::runtime_calls::runtime_call_name;
use crate::module_paths::without_query;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, is_hook_name, path_of, unwrap_memo};
use crate::outline::values::value_at;
use crate::reactive::shared::find_shared_state;
use crate::reactive::state::{derivation_of, is_live, is_reactive};
use crate::read::id::hash::hash;
use crate::read::id::structure::{Followed, portable_structure_of};
use crate::read::kinds::{is_data_call, is_data_maker, is_plumbing};
use crate::read::warnings::unstable::{Clock, clock_of};
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Recipe, make_capture};

#[derive(Clone, Copy)]
pub struct RecipeScope<'a> {
    pub file: &'a SourceFile,
    pub anchor: Node,
    pub unsettled: &'a HashSet<String>,
}

const BUDGET: usize = 16;

pub fn give_recipe(capture: &mut Capture, find: &mut dyn FnMut(&Capture) -> Option<Recipe>) {
    capture.recipe = find(capture);
    if capture.recipe.is_none() {
        for input in &mut capture.inputs {
            give_recipe(input, find);
        }
    }
}

pub fn recipe_of(written: &Path, scope: RecipeScope) -> Option<Recipe> {
    recipe_within(written, scope, &mut { BUDGET })
}

fn recipe_within(written: &Path, scope: RecipeScope, budget: &mut usize) -> Option<Recipe> {
    let RecipeScope { file, anchor, .. } = scope;
    let path = written.resolve_alias();
    let binding = path.binding().filter(|binding| binding.is_local && *budget > 0 && !is_plumbing(*binding))?;
    if !is_made(value_at(&path).filter(|_| !path.steps.is_empty()).unwrap_or(path.root), &mut HashSet::new()) {
        return None;
    }
    *budget -= 1;

    let mut collector = Collector::new(file, Some(QueryScope { anchor, summary_of }));
    let mut found = collector.collect_sources(&path);
    found.retain(|input| input.path.binding() != Some(binding));
    Some(recipe_from(&path, found, vec![], collector, scope, budget))
}

pub fn derived_recipe_of(path: &Path, usage: CaptureUse, scope: RecipeScope) -> Option<Recipe> {
    derived_recipe_within(path, usage, scope, &mut { BUDGET })
}

fn derived_recipe_within(path: &Path, usage: CaptureUse, scope: RecipeScope, budget: &mut usize) -> Option<Recipe> {
    let RecipeScope { file, anchor, .. } = scope;
    let framework = file.framework?;
    let is_wanted = usage == CaptureUse::Value || (path.root.text() == "this" && usage > CaptureUse::Falsy);
    let source = derivation_of(path, file).filter(|_| is_wanted && *budget > 0)?;
    *budget -= 1;

    let mut collector = Collector::new(file, Some(QueryScope { anchor, summary_of }));
    let found = collector.collect(source, source, Use::Value, Role::Other, false);
    let own = Followed { subject: Path::bare(path.root), sources: vec![source] };
    let recipe = recipe_from(path, found, vec![own], collector, scope, budget);
    let can_change = |input: &Capture| {
        !source.parent_of().is(Kind::Method) || is_live(&input.path, framework, file) || is_reactive(&input.path, file)
    };
    recipe.inputs.iter().any(can_change).then_some(recipe)
}

fn recipe_from(
    path: &Path,
    mut found: Vec<Capture>,
    mut followed: Vec<Followed>,
    mut collector: Collector,
    scope: RecipeScope,
    budget: &mut usize,
) -> Recipe {
    let RecipeScope { file, anchor, unsettled } = scope;
    let fields = collector.imported_fields.iter().filter(|field| field.binding().is_some());
    found.extend(fields.map(|field| make_capture(field.clone(), CaptureUse::Value, "")));
    let mut inputs: Vec<Capture> = merge_captures(vec![], found).into_iter().flatten().collect();
    inputs.retain(|input| {
        !input.path.is_under(unsettled)
            && !input.path.is_under(&collector.assigned)
            && clock_of(input, anchor) != Some(Clock::Moving)
    });
    for input in &mut inputs {
        give_recipe(input, &mut |Capture { path, usage, .. }| {
            derived_recipe_within(path, *usage, scope, budget)
                .or_else(|| (*usage == CaptureUse::Value).then(|| recipe_within(path, scope, budget))?)
        });
    }
    followed.append(&mut collector.followed);
    for source in followed.iter_mut().flat_map(|entry| &mut entry.sources) {
        *source = unwrap_memo(*source);
    }
    let kind = [&["made"], &path.steps[..]].concat().join(" ");
    let structure = portable_structure_of(&kind, &followed, without_query(&file.path));
    let code: Vec<Node> = followed.iter().flat_map(|entry| entry.sources.iter().copied()).collect();
    inputs.extend(find_shared_state(&code, None, anchor, file).reads);
    Recipe { shape: hash(&structure)[..8].to_owned(), inputs }
}

fn is_made(written: Node, seen: &mut HashSet<Binding>) -> bool {
    let node = unwrap_memo(written);
    match node.kind() {
        Kind::Variable => {
            let Some(binding) =
                node.binding().filter(|binding| binding.is_local && seen.len() <= LIMITS.hops && seen.insert(*binding))
            else {
                return false;
            };
            let sources = binding.sources_of();
            let is_builder = |source: &Node| {
                matches!(source.kind(), Kind::Call | Kind::New)
                    && !is_data_maker(*source)
                    && !is_hook_name(called_name(*source))
            };
            sources.iter().any(|source| is_made(*source, seen))
                || (sources.iter().any(is_builder) && !mutations_of(binding).is_empty())
        }
        Kind::Member => node.key_name().is_none() || is_made(node.child(0), seen),
        Kind::Conditional => {
            node.after_first().iter().any(|branch| path_of(*branch).is_some() || is_made(*branch, seen))
        }
        Kind::Call | Kind::New | Kind::Tagged => is_made_by_call(node, seen),
        Kind::Object | Kind::Property | Kind::Array | Kind::Spread | Kind::Logical | Kind::Await => {
            node.children().iter().any(|part| is_made(*part, seen))
        }
        _ => false,
    }
}

fn is_made_by_call(call: Node, seen: &mut HashSet<Binding>) -> bool {
    let callee = callee_of(call);
    if runtime_call_name(call).is_some() || is_data_maker(call) {
        return false;
    }
    if matches!(called_name(call), "useMemo" | "useState") {
        let given = call.child(1);
        let values = if given.is_function() { given.returns_of() } else { vec![given] };
        return values.into_iter().any(|value| is_made(value, seen));
    }
    if is_data_call(call) && !NAMES.predicate_methods.has(called_name(call)) {
        return is_made(callee.child(0), seen);
    }
    call.children().len() > 1 || path_of(callee).is_some_and(|path| path.root.is_local()) || is_made(callee, seen)
}
