use std::collections::HashMap;

use super::node::Node;

pub struct Vertex<Own> {
    pub own: Own,
    pub edges: Vec<Node>,
}

struct Visit {
    position: usize,
    lowest: usize,
    next_edge: usize,
}

pub fn fold_graph<Own, Outcome: Clone>(
    start: Node,
    results: &mut HashMap<Node, Outcome>,
    read: impl Fn(Node) -> Vertex<Own>,
    combine: impl Fn(Vec<Own>, Vec<Outcome>) -> Outcome,
) -> Outcome {
    let mut open: Vec<(Node, Vertex<Own>)> = vec![];
    let mut positions = HashMap::new();
    let mut trail: Vec<Visit> = vec![];
    let mut entering = Some(start).filter(|start| !results.contains_key(start));
    loop {
        if let Some(node) = entering.take() {
            positions.insert(node, open.len());
            trail.push(Visit { position: open.len(), lowest: open.len(), next_edge: 0 });
            open.push((node, read(node)));
        }
        let Some(visit) = trail.last_mut() else { return results[&start].clone() };
        if let Some(edge) = open[visit.position].1.edges.get(visit.next_edge) {
            visit.next_edge += 1;
            match positions.get(edge) {
                _ if results.contains_key(edge) => {}
                Some(position) => visit.lowest = visit.lowest.min(*position),
                None => entering = Some(*edge),
            }
            continue;
        }
        let Visit { position, lowest, .. } = *visit;
        trail.pop();
        if let Some(caller) = trail.last_mut() {
            caller.lowest = caller.lowest.min(lowest);
        }
        if lowest < position {
            continue;
        }
        let (nodes, cycle): (Vec<Node>, Vec<Vertex<Own>>) = open.drain(position..).unzip();
        let reached =
            cycle.iter().flat_map(|vertex| &vertex.edges).filter_map(|node| results.get(node).cloned()).collect();
        let result = combine(cycle.into_iter().map(|vertex| vertex.own).collect(), reached);
        results.extend(nodes.into_iter().map(|node| (node, result.clone())));
    }
}
