use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use super::captures::{Collector, HiddenInput};
use super::graph::{Vertex, fold_graph};
use super::walk::{Role, Use};
use crate::file::File;
use crate::rules::LIMITS;
use crate::syntax::node::Node;
use crate::term::Capture;

pub struct Summary {
    pub captures: Vec<Capture>,
    pub assigned: HashSet<String>,
    pub hidden: Option<HiddenInput>,
    pub is_too_complex: bool,
}

pub fn summary_of(start: Node, file: &File) -> Rc<Summary> {
    fold_graph(
        start,
        &mut file.summaries.borrow_mut(),
        |definition| {
            let mut collector = Collector::new(file, None);
            let captures = collector.collect(definition, definition, Use::Value, Role::Other, false);
            let Collector { assigned, hidden, is_too_complex, definitions, .. } = collector;
            let own = Rc::new(Summary { captures, assigned, hidden: hidden.into_iter().next(), is_too_complex });
            Vertex { own, edges: definitions.into_iter().collect() }
        },
        |owns, reached| Rc::new(combine(&[owns, reached].concat())),
    )
}

fn combine(summaries: &[Rc<Summary>]) -> Summary {
    // JavaScript sorts by UTF-16 units.
    let sort_key = |Capture { path, usage, method, .. }: &Capture| -> Vec<u16> {
        format!("{} {} {method} {}", path.show_path(), <&str>::from(usage), path.path_key()).encode_utf16().collect()
    };
    let mut all: Vec<&Capture> = summaries.iter().flat_map(|summary| &summary.captures).collect();
    all.sort_by_key(|capture| std::cmp::Reverse(capture.path.root.order()));
    let mut unique = BTreeMap::new();
    for capture in all {
        unique.insert(sort_key(capture), capture);
    }
    let assigned: HashSet<String> = summaries.iter().flat_map(|summary| summary.assigned.iter().cloned()).collect();
    let hidden = summaries.iter().filter_map(|summary| summary.hidden.clone()).min_by_key(|hidden| hidden.node.order());
    let is_too_complex = summaries.iter().any(|summary| summary.is_too_complex)
        || unique.len() + assigned.len() > LIMITS.local_definitions;
    if is_too_complex {
        return Summary { captures: vec![], assigned: HashSet::new(), hidden, is_too_complex };
    }
    Summary { captures: unique.into_values().cloned().collect(), assigned, hidden, is_too_complex }
}
