use super::framework::Framework;
use crate::outline::node::{BindingKind, Kind, Node, Text};
use crate::outline::paths::{Path, called_name, callee_of, dotted, is_accessor_step, path_of};
use crate::outline::values::value_at;
use crate::source_file::SourceFile;

fn has_extension(SourceFile { path, .. }: &SourceFile, extension: &str) -> bool {
    path.split('?').next().is_some_and(|filename| filename.ends_with(extension))
}

pub fn is_component(file: &SourceFile) -> bool {
    [".vue", ".svelte", ".astro"].iter().any(|extension| has_extension(file, extension))
}

fn is_svelte_component(file: &SourceFile) -> bool {
    has_extension(file, ".svelte")
}

pub fn is_made_by(makers: &[Text], value: impl Into<Option<Node>>) -> bool {
    let Some(call) = value.into().filter(|value| value.is(Kind::Call)) else { return false };
    let root_name = path_of(callee_of(call)).and_then(|Path { root, .. }| match root.binding() {
        Some(_) => root.imported().map(|imported| imported.name),
        None => Some(root.text()),
    });
    makers.contains(&called_name(call)) || root_name.is_some_and(|name| makers.contains(&name))
}

pub fn maker_of(Path { root, steps }: &Path) -> Option<Node> {
    let binding = root.binding()?;
    if binding.kind == BindingKind::This {
        return value_at(&Path { root: *root, steps: steps.iter().take(1).copied().collect() });
    }
    binding.initialiser_of()
}

pub fn end_of(Path { root, steps }: &Path) -> Node {
    steps.iter().fold(*root, |node, _| node.parent_of())
}

pub fn is_callee(node: Node) -> bool {
    node.parent_of().is(Kind::Call) && node.parent_of().child(0) == node
}

pub fn is_rune(path: &Path, SourceFile { framework, .. }: &SourceFile) -> bool {
    framework.is_some_and(|framework| framework.runes.contains(&dotted(path.root.text(), &path.steps).as_str()))
        && is_callee(end_of(path))
}

pub fn derivation_of(path: &Path, file: &SourceFile) -> Option<Node> {
    let framework = file.framework?;
    let binding = path.binding().filter(|binding| !binding.is_local || binding.kind == BindingKind::This)?;
    if let Some(maker) = maker_of(path) {
        return is_made_by(&framework.derivers, maker).then(|| maker.child(1));
    }
    if binding.kind != BindingKind::This || !framework.guarded_field.is_empty() {
        return None;
    }
    let (scope, name) = (binding.scope, *path.steps.first()?);
    let getter = match scope.find_property("computed").filter(|_| scope.is(Kind::Object)) {
        Some(computed) => computed.child(1).find_property(name),
        None => {
            scope.children().iter().copied().find(|member| member.text() == "get" && member.key_name() == Some(name))
        }
    };
    getter.map(|getter| getter.child(1))
}

pub fn is_reactive(path: &Path, file: &SourceFile) -> bool {
    let Some(framework) = file.framework.filter(|framework| framework.guarded_field.is_empty()) else { return false };
    (path.binding().is_none() && is_svelte_component(file))
        || reads_box(&path.steps, framework)
        || is_made_by(&framework.state, maker_of(path))
}

pub fn reads_box(steps: &[Text], Framework { field, .. }: &Framework) -> bool {
    steps.iter().any(|step| is_accessor_step(step) || (!field.is_empty() && step == field))
}

pub fn named_steps(Path { steps, .. }: &Path, SourceFile { framework, .. }: &SourceFile) -> Vec<Text> {
    steps.iter().copied().filter(|step| framework.is_none_or(|framework| !reads_box(&[step], framework))).collect()
}

/// This plugin never sees a component's markup, which may change any `let`.
pub fn is_legacy_state(reference: Node, file: &SourceFile) -> bool {
    let is_top_level_let = reference.binding().is_some_and(|binding| {
        binding.scope == file.outline.program
            && (binding.declaration.is_let.get() || binding.declaration.text() == "var")
    });
    let runes = ["$state", "$derived", "$props", "$effect"];
    is_top_level_let && is_svelte_component(file) && !file.outline.calls.iter().any(|call| is_made_by(&runes, *call))
}

pub fn is_props(path: &Path, Framework { props, .. }: &Framework) -> bool {
    let is_named = path.binding().is_some_and(|binding| binding.name == "props");
    if is_named { !path.steps.is_empty() } else { is_made_by(props, maker_of(path)) }
}

pub fn is_live(path: &Path, framework: &Framework, file: &SourceFile) -> bool {
    if path.binding().is_some_and(|binding| binding.kind == BindingKind::This) {
        return framework.follows_plain_state || reads_box(&path.steps, framework);
    }
    let is_whole_box = framework.key_follows && path.steps.is_empty();
    is_props(path, framework) || is_legacy_state(path.root, file) || (is_reactive(path, file) && !is_whole_box)
}

pub fn is_read_before(reference: Node, anchor: Node) -> bool {
    reference.owner_of().contains(anchor) && reference.order() < anchor.order()
}

pub fn variable_made_from(reference: Node) -> Option<Node> {
    let holder = reference.lineage().find(|node| matches!(node.kind(), Kind::Declare | Kind::Block))?;
    let mut target = holder.is(Kind::Declare).then(|| holder.child(0))?;
    while !target.is(Kind::Variable) {
        target = if target.is(Kind::Default) { target.child(0) } else { *target.children().last()? };
    }
    Some(target)
}
