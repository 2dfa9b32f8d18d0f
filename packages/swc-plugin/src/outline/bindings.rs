use super::node::{Binding, BindingKind, Kind, Node, Text, keep};

pub struct Selector {
    pub steps: Vec<Text>,
    pub is_exact: bool,
    pub expressions: Vec<Node>,
}

impl Binding {
    pub fn selector_of(self) -> Selector {
        let mut selector = Selector { steps: vec![], is_exact: true, expressions: vec![] };
        for (node, parent) in self
            .identifier
            .lineage()
            .zip(self.identifier.lineage().skip(1).take_while(|parent| *parent != self.declaration))
        {
            let name = if parent.is(Kind::Property) { parent.key_name() } else { None };
            selector.steps.extend(name);
            selector.is_exact &= name.is_some() || parent.is(Kind::ObjectPattern);
            match parent.kind() {
                Kind::Property if name.is_none() => selector.expressions.push(parent.child(0)),
                Kind::Default => selector.expressions.push(parent.child(1)),
                Kind::ArrayPattern => selector.steps.extend(
                    parent.children().iter().position(|item| *item == node).map(|index| keep(index.to_string())),
                ),
                _ => {}
            }
        }
        selector.steps.reverse();
        selector
    }

    pub fn is_reassigned(self) -> bool {
        !self.assignments.borrow().is_empty()
    }

    /// It is declared alone, not as part of a pattern.
    pub fn is_whole(self) -> bool {
        self.identifier.parent_of() == self.declaration
    }

    pub fn initialiser_of(self) -> Option<Node> {
        let declaration = self.declaration;
        if declaration.is_function() {
            return Some(declaration);
        }
        Some(declaration.child(1)).filter(|initialiser| declaration.is(Kind::Declare) && !initialiser.is(Kind::None))
    }

    pub fn sources_of(self) -> Vec<Node> {
        let assignments = self.assignments.borrow();
        let assigned = assignments
            .iter()
            .filter(|write| **write != self.declaration && matches!(write.kind(), Kind::Assign | Kind::Declare));
        self.initialiser_of()
            .into_iter()
            .chain(assigned.map(|write| write.child(1)))
            .chain(self.selector_of().expressions)
            .collect()
    }

    pub fn is_variable(self) -> bool {
        self.imported.get().is_none() && (self.is_local || (self.is_reassigned() && self.kind != BindingKind::Class))
    }
}

pub fn constant_value_of(binding: Option<Binding>) -> Option<Node> {
    binding.filter(|binding| !binding.is_reassigned() && binding.is_whole())?.initialiser_of()
}
