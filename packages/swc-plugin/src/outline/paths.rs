use std::collections::HashSet;

use super::node::{Binding, BindingKind, Import, Kind, Node, Text};
use crate::rules::LIMITS;

#[derive(Clone)]
pub struct Path {
    pub root: Node,
    pub steps: Vec<Text>,
}

pub fn path_of(node: Node) -> Option<Path> {
    let mut steps = vec![];
    let mut root = node;
    while root.is(Kind::Member) {
        steps.push(root.key_name()?);
        root = root.child(0);
    }
    steps.reverse();
    root.is(Kind::Variable).then_some(Path { root, steps })
}

impl Path {
    pub fn bare(root: Node) -> Self {
        Self { root, steps: vec![] }
    }

    pub fn binding(&self) -> Option<Binding> {
        self.root.binding()
    }

    pub fn extended(&self, steps: &[Text]) -> Self {
        Self { root: self.root, steps: [&self.steps, steps].concat() }
    }

    pub fn receiver_of(&self) -> Self {
        Self { root: self.root, steps: self.steps[..self.steps.len().saturating_sub(1)].to_vec() }
    }

    pub fn show_path(&self) -> String {
        self.steps.iter().fold(self.root.text().to_owned(), |shown, step| match step.len() {
            _ if !is_accessor_step(step) => format!("{shown}.{step}"),
            ..=3 => shown + "()",
            length => format!("{}({shown})", &step[1..length - 1]),
        })
    }

    pub fn last_name_of(&self) -> Text {
        self.steps.last().copied().unwrap_or(self.root.text())
    }

    pub fn prefix_keys(&self) -> Vec<String> {
        let scope = self.binding().map(|binding| binding.scope.order().to_string()).unwrap_or_default();
        let mut keys = vec![format!("{}@{scope}", self.root.text())];
        for (index, step) in self.steps.iter().enumerate() {
            keys.push(format!("{}.{}:{step}", keys[index], step.len()));
        }
        keys
    }

    pub fn path_key(&self) -> String {
        self.prefix_keys().pop().unwrap_or_default()
    }

    pub fn is_under(&self, keys: &HashSet<String>) -> bool {
        !keys.is_empty() && self.prefix_keys().iter().any(|key| keys.contains(key))
    }

    pub fn resolve_alias(&self) -> Self {
        self.resolve_with_aliases().0
    }

    /// Also gives the variables that only stood for the path.
    pub fn resolve_with_aliases(&self) -> (Self, Vec<Node>) {
        let (mut resolved, mut aliases) = (self.clone(), vec![]);
        while aliases.len() < LIMITS.hops
            && let Some(target) = alias_target_of(resolved.root)
        {
            aliases.push(resolved.root);
            resolved = target.extended(&resolved.steps);
        }
        (resolved, aliases)
    }

    pub fn import_at(&self) -> Option<Import> {
        let imported = self.root.imported()?;
        match self.steps[..] {
            [] => Some(imported),
            [name] if is_whole_module(imported.name) => Some(Import { name, ..imported }),
            _ => None,
        }
    }
}

pub fn is_accessor_step(step: &str) -> bool {
    matches!(step, "()" | "(?)" | "(toValue)" | "(unref)")
}

pub fn dotted(first: &str, rest: &[Text]) -> String {
    [&[first], rest].concat().join(".")
}

pub fn is_whole_module(name: &str) -> bool {
    name == "*" || name == "default"
}

fn alias_target_of(root: Node) -> Option<Path> {
    let binding = root.binding().filter(|binding| binding.kind == BindingKind::Variable && !binding.is_reassigned())?;
    if root.imported().is_some() || root.exported_as().is_some() {
        return None;
    }
    let target = path_of(unwrap_memo(binding.initialiser_of()?))
        .filter(|target| !target.binding().is_some_and(Binding::is_reassigned))?;
    let selector = binding.selector_of();
    selector.is_exact.then(|| target.extended(&selector.steps))
}

pub fn callee_of(call: Node) -> Node {
    let callee = call.child(0);
    let is_indirect = callee.is(Kind::Sequence) && callee.children().len() == 2 && callee.child(0).is(Kind::Number);
    if is_indirect { callee.child(1) } else { callee }
}

pub fn called_name(node: impl Into<Option<Node>>) -> Text {
    let Some(callee) = node.into().filter(|node| matches!(node.kind(), Kind::Call | Kind::New)).map(callee_of) else {
        return "";
    };
    match callee.kind() {
        Kind::Member => callee.key_name().unwrap_or_default(),
        Kind::Variable => callee
            .imported()
            .map(|imported| imported.name)
            .filter(|name| !is_whole_module(name))
            .unwrap_or(callee.text()),
        _ => "",
    }
}

pub fn is_hook_name(name: &str) -> bool {
    name.strip_prefix("use")
        .is_some_and(|rest| rest.bytes().next().is_none_or(|next| next.is_ascii_uppercase() || next.is_ascii_digit()))
}

pub fn unwrap_memo(node: Node) -> Node {
    let callback = node.child(1);
    match called_name(node) {
        "useCallback" => callback,
        "useMemo" if callback.is_function() && callback.body_of().child(0).is(Kind::Return) => {
            callback.body_of().child(0).child(0)
        }
        _ => node,
    }
}

pub fn paths_in(node: Node) -> Vec<Path> {
    let parent = node.parent_of();
    match path_of(node) {
        Some(path) if parent.is(Kind::Call) && callee_of(parent) == node => vec![path.receiver_of()],
        Some(path) => vec![path],
        None => node.children().iter().copied().flat_map(paths_in).collect(),
    }
}
