use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::rc::Rc;

use super::collector::{Collector, Summary};
use super::walk::{Role, Use};
use crate::outline::graph::{Vertex, fold_graph};
use crate::outline::node::Node;
use crate::rules::LIMITS;
use crate::source_file::SourceFile;
use crate::term::Capture;

thread_local! {
 static SUMMARIES: RefCell<HashMap<Node, Rc<Summary>>> = RefCell::default();
}

pub fn summary_of(start: Node, file: &SourceFile) -> Rc<Summary> {
    SUMMARIES.with_borrow_mut(|summaries| {
        fold_graph(
            start,
            summaries,
            |definition| {
                let mut collector = Collector::new(file, None);
                let captures = collector.collect(definition, definition, Use::Value, Role::Other, false);
                let Collector { assigned, hidden, imported_fields, is_too_complex, definitions, .. } = collector;
                let own = Rc::new(Summary {
                    captures,
                    assigned,
                    hidden: hidden.into_iter().next(),
                    imported_field: imported_fields.into_iter().next(),
                    is_too_complex,
                });
                Vertex { own, edges: definitions.into_iter().collect() }
            },
            |owns, reached| Rc::new(combine(&[owns, reached].concat())),
        )
    })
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
    let imported_field =
        summaries.iter().filter_map(|summary| summary.imported_field.clone()).min_by_key(|path| path.root.order());
    let is_too_complex = summaries.iter().any(|summary| summary.is_too_complex)
        || unique.len() + assigned.len() > LIMITS.local_definitions;
    if is_too_complex {
        return Summary { captures: vec![], assigned: HashSet::new(), hidden, imported_field, is_too_complex };
    }
    Summary { captures: unique.into_values().cloned().collect(), assigned, hidden, imported_field, is_too_complex }
}
