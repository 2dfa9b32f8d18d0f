use super::arguments::{Argument, Value, outer_scope, read_argument, read_field};
use crate::find::sites::{Site, may_bring};
use crate::outline::node::{Kind, Node, Text};
use crate::read::fetch::context::default_page_of;
use crate::source_file::SourceFile;
use crate::term::{Term, TermKind, group, leaf, term};

pub struct Paging {
    pub start: Option<Term>,
    pub unsafe_nodes: Vec<Node>,
}

pub fn page_place_of(read: &[Argument]) -> String {
    let in_argument = |(index, argument): (usize, &Argument)| {
        argument.page_places.iter().map(|place| format!("{index}{place}")).collect::<Vec<_>>()
    };
    let places = read.iter().enumerate().flat_map(in_argument).collect::<Vec<_>>().join(" ");
    let kept_count =
        read.iter().rposition(|argument| !matches!(argument.value, Value::LeftOut)).map_or(0, |index| index + 1);
    if places == kept_count.to_string() { String::new() } else { places }
}

const OPTION: Text = "initialPageParam";

pub fn read_paging(Site { options, anchor, .. }: &Site, function: Node, file: &SourceFile) -> Paging {
    let own_at = options.iter().rposition(|member| member.is(Kind::Property) && member.key_name() == Some(OPTION));
    let written = own_at
        .map(|index| options[index].child(1))
        .filter(|value| !value.is_global("undefined"))
        .or_else(|| default_page_of(function));
    let later = options[own_at.map_or(0, |index| index + 1)..].iter().filter(|member| !member.is(Kind::Property));
    let spreads = later
        .map(|member| if member.is(Kind::Spread) { member.child(0) } else { *member })
        .filter(|value| may_bring(*value, OPTION));
    let sources: Vec<Node> = written.into_iter().chain(spreads).collect();

    let scope = outer_scope(*anchor, file);
    let mut start = None;
    for source in sources.iter().copied() {
        let value = match if Some(source) == written {
            read_argument(source, &scope).value
        } else {
            read_field(source, OPTION, &scope)
        } {
            Value::Safe(value) => value,
            Value::LeftOut => continue,
            Value::Unsafe => return Paging { start: None, unsafe_nodes: sources },
        };
        let is_given = term(TermKind::Binary, "!==", vec![value.clone(), leaf(TermKind::Keyword, "undefined")]);
        start = Some(match start {
            Some(earlier) => group(TermKind::Conditional, vec![is_given, value, earlier]),
            None => value,
        });
    }
    Paging { start, unsafe_nodes: vec![] }
}
