use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, HashSet};

use super::hash::hash;
use crate::module_paths::{module_of_file, module_of_import};
use crate::outline::graph::{Vertex, fold_graph};
use crate::outline::node::{Binding, BindingKind, Kind, Node, Text};
use crate::outline::paths::Path;
use crate::outline::values::definition_of;
use crate::term::quote;

pub struct Followed {
    pub subject: Path,
    pub sources: Vec<Node>,
}

pub fn structure_of(kind: &str, nodes: &[Node], followed: &[Followed]) -> String {
    print_all(None, kind, nodes, followed)
}

pub fn portable_structure_of(kind: &str, followed: &[Followed], path: &str) -> String {
    print_all(Some(path.to_owned()), kind, &[], followed)
}

fn print_all(path: Option<String>, kind: &str, nodes: &[Node], followed: &[Followed]) -> String {
    let mut printer = Printer { text: format!("({kind}"), path, ..Printer::default() };
    nodes.iter().for_each(|node| printer.print(*node));
    followed.iter().for_each(|entry| printer.print_followed(entry));
    for digest in printer.definitions.iter().map(|definition| digest_of(*definition)).collect::<BTreeSet<_>>() {
        printer.text += &format!(" {digest}");
    }
    printer.text + ")"
}

thread_local! {
 static DIGESTS: RefCell<HashMap<Node, String>> = RefCell::default();
}

fn digest_of(start: Node) -> String {
    DIGESTS.with_borrow_mut(|digests| {
        fold_graph(
            start,
            digests,
            |definition| {
                let mut printer = Printer { text: quote(&definition_name(definition)), ..Printer::default() };
                printer.print(definition);
                Vertex { own: hash(&printer.text), edges: printer.definitions.into_iter().collect() }
            },
            |owns, reached| hash(&Vec::from_iter(owns.into_iter().chain(reached).collect::<BTreeSet<_>>()).join(" ")),
        )
    })
}

fn definition_name(definition: Node) -> String {
    let (parent, owner) = (definition.parent_of(), top_level_name(definition));
    if parent.is(Kind::Property) { format!("{owner}.{}", parent.child(0).text()) } else { owner.to_owned() }
}

fn top_level_name(node: Node) -> Text {
    let is_top_level =
        |statement: &Node| matches!(statement.parent_of().parent_of().kind(), Kind::None | Kind::Namespace);
    node.lineage()
        .find(is_top_level)
        .filter(|statement| statement.is(Kind::Declare))
        .map_or("", |statement| statement.child(0).text())
}

/// Each node is appended to `text` after a space.
#[derive(Default)]
struct Printer {
    text: String,
    path: Option<String>,
    definitions: HashSet<Node>,
    numbers: HashMap<Binding, usize>,
}

impl Printer {
    fn print(&mut self, node: Node) {
        if node.is(Kind::Variable) {
            return self.print_variable(node);
        }
        self.text += " (";
        self.text += if node.is_function() { "function" } else { node.kind().into() };
        if !node.text().is_empty() {
            self.print_quoted(node.text());
        }
        for part in if node.is_function() { node.after_first() } else { node.children() } {
            self.print(*part);
        }
        self.text += ")";
    }

    fn print_quoted(&mut self, text: &str) {
        self.text += " ";
        self.text += &quote(text);
    }

    fn print_followed(&mut self, Followed { subject, sources }: &Followed) {
        self.text += " (where";
        self.print_variable(subject.root);
        let selector = subject.binding().map(|binding| binding.selector_of().steps).unwrap_or_default();
        selector.iter().chain(&subject.steps).for_each(|step| self.print_quoted(step));
        sources.iter().for_each(|source| self.print(*source));
        self.text += ")";
    }

    fn print_variable(&mut self, reference: Node) {
        let text = reference.text();
        let printed = match (reference.binding(), reference.imported()) {
            (None, _) => format!(" (global {})", quote(text)),
            (_, Some(imported)) => {
                let source = self
                    .path
                    .as_ref()
                    .map_or(imported.source.to_owned(), |path| module_of_import(imported.source, path));
                format!(" (import {} {})", quote(&source), quote(imported.name))
            }
            (Some(binding), _) if binding.kind == BindingKind::This => {
                format!(" ({text} {})", quote(top_level_name(binding.scope)))
            }
            (Some(binding), _) if binding.is_local => {
                let next = self.numbers.len();
                format!(" ${}", self.numbers.entry(binding).or_insert(next))
            }
            _ => {
                self.definitions.extend(definition_of(reference));
                match &self.path {
                    Some(path) => format!(
                        " (import {} {})",
                        quote(&module_of_file(path)),
                        quote(reference.exported_as().unwrap_or(text))
                    ),
                    None => format!(" (module {})", quote(text)),
                }
            }
        };
        self.text += &printed;
    }
}
