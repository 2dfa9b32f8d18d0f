use std::collections::{BTreeMap, HashMap, HashSet};

use crate::file::File;
use crate::syntax::node::{Node, Text};
use crate::term::{Term, TermKind, group, leaf, term};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Action {
    Replace,
    Prepend,
    Append,
    Remove,
}

pub struct Edits {
    pub list: HashMap<(Action, Node), Vec<Term>>,
    pub helpers: BTreeMap<Text, String>,
    readers: HashMap<(Node, String), String>,
    taken: HashSet<String>,
}

impl Edits {
    pub fn new(File { outline, .. }: &File) -> Self {
        let taken = outline
            .variables
            .iter()
            .map(|variable| variable.text())
            .filter(|name| name.starts_with('$'))
            .map(str::to_owned)
            .collect();
        Self { list: HashMap::new(), helpers: BTreeMap::new(), readers: HashMap::new(), taken }
    }

    pub fn add(&mut self, action: Action, node: Node, terms: Vec<Term>) {
        self.list.entry((action, node)).or_default().extend(terms);
    }

    pub fn helper(&mut self, name: Text) -> Term {
        let local = self.helpers.entry(name).or_insert_with(|| free_name(name, &mut self.taken));
        leaf(TermKind::Generated, local)
    }

    pub fn call(&mut self, name: Text, mut args: Vec<Term>) -> Term {
        args.insert(0, self.helper(name));
        group(TermKind::Call, args)
    }

    pub fn read_through(&mut self, block: Node, variable: Term) -> Term {
        let key = (block, variable.text.clone());
        if !self.readers.contains_key(&key) {
            let name = free_name(&format!("${}", variable.text), &mut self.taken);
            self.add(
                Action::Prepend,
                block,
                vec![term(TermKind::Constant, &name, vec![group(TermKind::Thunk, vec![variable])])],
            );
            self.readers.insert(key.clone(), name);
        }
        group(TermKind::Call, vec![leaf(TermKind::Generated, &self.readers[&key])])
    }
}

fn free_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    let mut candidates =
        std::iter::once(wanted.to_owned()).chain((2_usize..).map(|suffix| format!("{wanted}{suffix}")));
    candidates.find(|name| taken.insert(name.clone())).unwrap_or_default()
}
